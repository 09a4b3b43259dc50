package org.tiltbench.benchmarks.internal;

import java.util.OptionalInt;
import org.tiltbench.validation.internal.catalogue.Profile;

/**
 * How a profile's fixed amount of work is shared among the accuracy benchmarks, so that a run takes
 * as long however many problems there are.
 *
 * @param work moves in one trial
 * @param forks zero if the cases share this JVM
 * @param trials measured in each fork
 */
record Schedule(double work, int forks, int warmups, int trials) {
  private static final int FEWEST_TRIALS = 8;
  private static final int MOST_TRIALS = 64;

  /** Starting and warming a JVM takes a second, which the quick profile can pay only so often. */
  private static final int MOST_QUICK_FORKS = 24;

  static Schedule of(Profile profile, int cases, OptionalInt chosenForks) {
    return switch (profile) {
      case QUICK -> share(8e8, 1e6, cases, chosenForks.orElse(cases <= MOST_QUICK_FORKS ? 1 : 0));
      case CI -> share(4e10, 5e6, cases, chosenForks.orElse(2));
      case PAPER -> share(4e11, 5e7, cases, chosenForks.orElse(5));
    };
  }

  private static Schedule share(double total, double usualWork, int cases, int forks) {
    double each = total / cases / Math.max(1, forks);
    // With very many cases the trials shrink too, once there are as few as give an interval.
    double work = Math.max(1e4, Math.min(usualWork, Math.floor(each / FEWEST_TRIALS)));
    int trials = (int) Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, each / work));
    int warmups = forks == 0 ? 1 : (int) Math.max(2, Math.min(30, 6e7 / work));
    return new Schedule(work, forks, warmups, trials);
  }
}
