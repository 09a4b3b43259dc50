package org.tiltbench.validation.internal.run;

import java.util.List;
import java.util.stream.IntStream;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.questions.Query;

/** One replica of one question, with the driver that its recipe makes. */
public record Trial(Order order, Driver driver) {
  public static final int MOST_REPLICAS = 10_000;

  /** What a trial gave, as it is stored or sent. */
  public record Result(List<Estimate> estimates) {}

  public static List<Trial> replicas(
      Recipe recipe, Driver driver, Query query, int count, Run run) {
    Require.within("replicas", count, 1, MOST_REPLICAS);
    return IntStream.range(0, count)
        .mapToObj(
            index ->
                new Trial(Order.of(recipe, query, run.seed().child(index), run.work()), driver))
        .toList();
  }
}
