package org.tiltbench.validation.internal.run;

import java.util.List;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.questions.Query;

/** All that a trial's result depends on, in a form that JSON holds exactly. */
public record Order(
    Recipe recipe, Quantity quantity, List<Double> points, double time, long seed, double work) {
  public static Order of(Recipe recipe, Query query, Seed seed, double work) {
    return new Order(recipe, query.quantity(), query.points(), query.time(), seed.value(), work);
  }

  public List<Estimate> runOn(Driver driver, Workers workers) {
    return driver.estimate(
        Query.of(quantity, points, time).question(), new Run(new Seed(seed), work, workers));
  }
}
