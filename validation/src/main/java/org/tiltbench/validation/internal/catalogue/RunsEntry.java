package org.tiltbench.validation.internal.catalogue;

import java.util.OptionalLong;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.importance.RunSizes;
import org.tiltbench.samplers.markov.MarkovSystem;

/** What the two samplers that make independent runs have in common. */
abstract class RunsEntry implements SamplerEntry {
  static final Parameter RUNS =
      new Parameter("runs", Parameter.AUTO, "paths to simulate, rounded up to 32 equal batches");
  static final Parameter DURATION =
      new Parameter("duration", Parameter.AUTO, "the length of a path for the long-time limit");

  static RunSizes sizes(Arguments given) {
    OptionalLong runs =
        given.isGiven("runs") ? OptionalLong.of(given.whole("runs")) : OptionalLong.empty();
    return new RunSizes(runs, given.optionalNumber("duration"));
  }

  @Override
  public boolean runsOn(Problem problem) {
    return problem.model() instanceof MarkovSystem system && system.steerable();
  }

  /** One replica already holds independent batches, which use all cores. */
  @Override
  public int replicas(Question question) {
    return 1;
  }

  @Override
  public boolean joinsBins() {
    return false;
  }

  @Override
  public boolean separatesTilts(Choice sampler) {
    return true;
  }
}
