package org.tiltbench.validation.internal.samplers;

import java.util.function.Function;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.reaching.internal.CrossEntropy;
import org.tiltbench.samplers.reaching.internal.Passage;
import org.tiltbench.samplers.reaching.internal.PassageSampler;
import org.tiltbench.samplers.reaching.internal.Splitting;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.plugin.Parameter;

/** The samplers that answer only the chance of an event. */
public final class PassageEntry extends SamplerEntry {
  private static final Parameter CELLS =
      Parameter.of(
          "cells",
          PassageSampler.USUAL_CELLS,
          "the most cells of states that it maps; with fewer than the event needs, it merges states");

  public static final PassageEntry SPLITTING =
      new PassageEntry(
          "splitting",
          "Adaptive multilevel splitting: paths that come nearest to an event are copied.",
          1,
          given -> new Splitting(given.optionalCount("paths"), given.count("cells")),
          Parameter.auto("paths", "the size of a population"));

  public static final PassageEntry CROSS_ENTROPY =
      new PassageEntry(
          "cross-entropy",
          "Paths under rates that it learns from its own, with their likelihood ratios.",
          2,
          given -> new CrossEntropy(RunsEntry.runs(given), given.count("cells")),
          RunsEntry.RUNS);

  private final int standing;
  private final Function<Arguments, Sampler<Passage>> sampler;

  private PassageEntry(
      String name,
      String summary,
      int standing,
      Function<Arguments, Sampler<Passage>> sampler,
      Parameter size) {
    super(name, summary, size, CELLS);
    this.standing = standing;
    this.sampler = sampler;
  }

  @Override
  public boolean runsOn(Model model) {
    return model instanceof Passage;
  }

  @Override
  protected Driver driver(Model model, double time, Arguments given) {
    return Driver.of(sampler.apply(given), (Passage) model);
  }

  @Override
  public double appetite(Problem problem) {
    return 0.2;
  }

  @Override
  public int standing(Query query) {
    return standing;
  }
}
