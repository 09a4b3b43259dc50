package org.tiltbench.benchmarks.internal.harness;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.run.Trial;

/**
 * What is not left to the profile.
 *
 * @param forks JVMs for each benchmark
 * @param work moves in one trial of a sampler
 * @param trials measured iterations in each fork
 */
public record Overrides(OptionalInt forks, OptionalDouble work, OptionalInt trials) {
  public static final Overrides NONE =
      new Overrides(OptionalInt.empty(), OptionalDouble.empty(), OptionalInt.empty());

  public Overrides {
    forks.ifPresent(count -> Require.within("--forks", count, 0, 100));
    work.ifPresent(moves -> Require.within("--work", moves, 1, Require.MOST_MOVES));
    trials.ifPresent(count -> Require.within("--trials", count, 1, Trial.MOST_REPLICAS));
  }
}
