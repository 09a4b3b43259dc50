package org.tiltbench.benchmarks.internal.accuracy;

import java.util.OptionalInt;
import org.tiltbench.benchmarks.internal.harness.Overrides;
import org.tiltbench.validation.internal.choices.Profile;

/**
 * How a profile's fixed amount of work is shared among the accuracy benchmarks, so that a run takes
 * as long however many problems there are.
 *
 * @param work moves in one trial
 * @param forks zero if the cases share this JVM
 * @param trials measured in each fork
 */
public record Schedule(double work, int forks, int warmups, int trials) {
  static final int FEWEST_TRIALS = 8;
  private static final int MOST_TRIALS = 64;

  /** Starting and warming a JVM takes a second, which the quick profile can pay only so often. */
  private static final int MOST_QUICK_FORKS = 24;

  public static Schedule of(Profile profile, int cases, Overrides overrides) {
    OptionalInt forks = overrides.forks();
    return switch (profile) {
      case QUICK ->
          share(8e8 / cases, 1e6, forks.orElse(cases <= MOST_QUICK_FORKS ? 1 : 0), overrides);
      case CI -> share(4e10 / cases, 5e6, forks.orElse(2), overrides);
      case PAPER -> share(1e11 / cases, 1e7, forks.orElse(2), overrides);
    };
  }

  private static Schedule share(double ofCase, double usualWork, int forks, Overrides overrides) {
    double each = ofCase / Math.max(1, forks);
    // With very many cases the trials shrink too, once there are as few as give an interval. They
    // do so by halves, so that a few more cases seldom change them.
    double halvings =
        Math.max(0, Math.ceil(Math.log(usualWork * FEWEST_TRIALS / each) / Math.log(2)));
    double work =
        overrides.work().orElse(Math.max(1e4, Math.floor(usualWork / Math.pow(2, halvings))));
    int trials =
        overrides
            .trials()
            .orElse((int) Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, each / work)));
    return new Schedule(work, forks, warmups(forks, work), trials);
  }

  static int warmups(int forks, double work) {
    return forks == 0 ? 1 : (int) Math.max(2, Math.min(30, 6e7 / work));
  }
}
