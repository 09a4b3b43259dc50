package org.tiltbench.validation.internal.judge;

import java.util.List;
import java.util.OptionalDouble;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.windows.internal.Samples;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.questions.Query;

/**
 * Stein's two-stage design: pilot replicas, which enter no verdict, tell how much work the real
 * ones need to reach the resolution. It looks at their error bars and diagnostics, and never at
 * their errors.
 *
 * @param work for each real replica
 * @param pilotCost what the pilots took
 */
record Sizing(double work, Cost pilotCost) {
  private static final int PILOT_REPLICAS = 4;

  /** The scatter of 32 replicas may be 1.5 times its expectation, and a pilot as much too low. */
  private static final double MARGIN = 2.2;

  /** Of one replica's probability or moment: a hundred effective paths. */
  private static final double LARGEST_RELATIVE_ERROR = 0.1;

  /** Of each window. A shorter chain understates its autocorrelation time, and so its error. */
  private static final double FEWEST_INDEPENDENT = 100;

  /** The part of the resolution that the allowance for a finite population may take. */
  private static final double LARGEST_BIAS_SHARE = 0.3;

  /** A small pilot misses the rare heavy weights, so none is trusted further than this factor. */
  private static final double FURTHEST_EXTRAPOLATION = 4;

  /**
   * Pilots a part with more and more work.
   *
   * @param widthPerStderr the width of the final interval for a unit error bar of one replica
   */
  static Sizing of(Part part, double widthPerStderr, Profile profile, Seed seed, Workers workers) {
    // A planted fault meets the very check that the sound sampler meets, so that one is piloted.
    Experiment experiment = part.experiment();
    Experiment sound = experiment.sound();
    double most = profile.mostWork();
    double toLearn = experiment.plan().workToLearn(experiment.problem(), experiment.design());
    double least =
        Math.max(
            Math.min(most, toLearn),
            experiment.plan().leastWork(experiment.problem(), experiment.design()));
    while (least < most && part.targets(least).stream().anyMatch(Sizing::tooBiased)) {
      least *= 1.25;
    }

    double work = least;
    Cost cost = Cost.NONE;
    for (int round = 0; ; round++) {
      double given = work;
      List<Evidence> pilots =
          part.gather(sound, PILOT_REPLICAS, new Run(seed.child(round), work, workers));
      cost = cost.plus(pilots.get(0).cost());
      // A sampler's least sizes may have made the pilots take more than they were given.
      work = Math.max(work, (double) pilots.get(0).cost().work() / PILOT_REPLICAS);
      double factor =
          pilots.stream()
              .filter(pilot -> !Double.isInfinite(pilot.target().exact().value()))
              .mapToDouble(
                  pilot ->
                      Math.max(
                          shortfall(pilot, widthPerStderr),
                          Math.max(skew(pilot, part.query()), brevity(pilot))))
              .max()
              .orElse(1);
      if (Double.isFinite(factor) && work * factor > FURTHEST_EXTRAPOLATION * most) {
        // The resolution is out of reach. A small run can still fail a gross error.
        return new Sizing(work, cost);
      }
      double needed = Math.min(most, work * factor);
      if (needed <= FURTHEST_EXTRAPOLATION * work) {
        // With less work it would learn another bias, of which these pilots say nothing.
        return new Sizing(Math.max(needed, toLearn > 0 ? given : least), cost);
      }
      work = Math.min(needed / 2, FURTHEST_EXTRAPOLATION * work);
    }
  }

  private static boolean tooBiased(Target target) {
    return target.systematic().finitePopulation() > LARGEST_BIAS_SHARE * target.tolerance();
  }

  /** How many times the pilot's work makes an average of weights normal enough for Student's t. */
  private static double skew(Evidence pilot, Query query) {
    OptionalDouble exponent = query.exponent();
    return exponent.isEmpty()
        ? 0
        : pilot.claimedVariance() * Math.pow(exponent.getAsDouble() / LARGEST_RELATIVE_ERROR, 2);
  }

  /** How many times the pilot's work makes every chain long enough to know its own error. */
  private static double brevity(Evidence pilot) {
    return pilot.replicas().stream()
        .mapToDouble(
            e ->
                FEWEST_INDEPENDENT
                    / e.diagnostics()
                        .values()
                        .getOrDefault(Samples.FEWEST_INDEPENDENT, Double.POSITIVE_INFINITY))
        .average()
        .orElseThrow();
  }

  /** How many times the pilot's work a point needs. Infinite if a pilot never reached it. */
  private static double shortfall(Evidence pilot, double widthPerStderr) {
    double width = MARGIN * widthPerStderr * Math.sqrt(pilot.claimedVariance());
    double forNoise =
        pilot.target().systematic().finitePopulation() > 0 ? 1 - LARGEST_BIAS_SHARE : 1;
    double root = width / (forNoise * pilot.target().tolerance());
    if (Double.isNaN(root)) {
      throw new IllegalStateException("a pilot's error bar is not a number");
    }
    return root * root;
  }
}
