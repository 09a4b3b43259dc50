package org.tiltbench.validation.internal.samplers;

import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.cloning.internal.CloningPlanner;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.GuidedCloning;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Relaxation;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.plugin.Parameter;

/** The sampler {@code guided-cloning}. */
public final class GuidedEntry extends SamplerEntry {

  public GuidedEntry() {
    super(
        "guided-cloning",
        "Cloning under an approximation of the Doob transform, learned from its own walkers.",
        CloningParameters.between(
            Parameter.auto(
                "features", "the most terms in ln h; auto is what the work can fit, up to 300")));
  }

  @Override
  public boolean runsOn(Model model) {
    return model instanceof Guidable;
  }

  @Override
  protected Driver driver(Model model, double time, Arguments given) {

    return Driver.of(
        new GuidedCloning(CloningParameters.read(given, time), given.optionalCount("features")),
        (Guidable) model);
  }

  /** A hop costs more on a larger system, which also relaxes more slowly. */
  @Override
  public double appetite(Problem problem) {
    return Math.max(1, Math.min(5, Math.pow(((Guidable) problem.model()).size() / 10.0, 2)));
  }

  @Override
  public boolean answers(Query query) {
    return query.separate();
  }

  @Override
  public int standing(Query query) {
    return 3;
  }

  /** It counts its work in plain moves. */
  @Override
  public double price(Model model, Query query) {
    return 1;
  }

  @Override
  protected double fewestPaths(Query query) {
    return CloningParameters.FEWEST_PATHS;
  }

  /**
   * Plain cloning gives up a tilted dynamics that is many times as fast as the natural one. A guide
   * cannot.
   */
  @Override
  protected double moveRate(MarkovSystem system, Query query) {
    double speedUp =
        query.question().tilts().stream()
            .mapToDouble(lambda -> Relaxation.speedUp(system, lambda))
            .max()
            .orElse(1);
    return system.natural().moveRate()
        * (speedUp > CloningPlanner.TOLERATED_SPEED_UP ? speedUp : 1);
  }

  @Override
  public Choice small(Choice sampler) {
    return sampler.withDefaults("features=6 walkers=16");
  }
}
