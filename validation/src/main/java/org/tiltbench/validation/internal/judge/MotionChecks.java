package org.tiltbench.validation.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.results.internal.stored.Check;
import org.tiltbench.results.internal.stored.Comparison;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.chaos.ChaoticSystem;
import org.tiltbench.samplers.chaos.Orbit;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;

/**
 * Checks of a system's own motion, which see what its exact answers are too few or too coarse for.
 */
final class MotionChecks {
  /** Rounding and the plain implementation's steps stay far below this. */
  private static final double APART = 1e-3;

  /** Of the orbits. One that grazes a disc may magnify any error, or be stepped over. */
  private static final double STRAYS = 0.02;

  private static final double RESOLUTION_OF_STRAYS = 0.1;

  /** In standard deviations of Q. */
  private static final double RESOLUTION_OF_MEAN = 0.4;

  private static final int SHIFT_STEPS = 4;
  private static final int SHIFTS = 40_000;
  private static final double RESOLUTION_OF_SHIFTS = 0.1;

  private MotionChecks() {}

  static List<Check> of(Problem problem, Seed seed, double falseFailure) {
    List<Check> checks = new ArrayList<>();
    problem.trait(Trait.Twin.class).ifPresent(twin -> checks.addAll(of(twin, seed, falseFailure)));
    if (problem.model() instanceof ChaoticSystem map && map.discreteClock()) {
      checks.add(shifts(map, seed.child("shifts").stream(), falseFailure));
    }
    return checks;
  }

  /**
   * The reverse of a shift is a move too, whose chances sum to one. So from a uniform start the
   * Hastings factor has a mean of one, in each direction.
   */
  private static Check shifts(
      ChaoticSystem map, UniformRandomProvider random, double falseFailure) {
    Orbit orbit = map.orbit(SHIFT_STEPS);
    List<Comparison> directions = new ArrayList<>();
    for (int steps : new int[] {-SHIFT_STEPS, SHIFT_STEPS}) {
      double[] excess = new double[SHIFTS];
      for (int i = 0; i < SHIFTS; i++) {
        orbit.draw(random);
        excess[i] = Math.expm1(orbit.shift(steps, random));
      }
      // A map may round its slope.
      directions.add(
          Interval.ofMean(excess, falseFailure / 2).against(steps, 1e-6, RESOLUTION_OF_SHIFTS));
    }
    return Judge.check(
        "shifts", directions, worst -> "the mean Hastings factor of a shift, less one,");
  }

  private static List<Check> of(Trait.Twin twin, Seed seed, double falseFailure) {
    double[] strays =
        Arrays.stream(twin.orbitGaps(seed.child("orbits")))
            .map(gap -> gap <= APART ? 0 : 1)
            .toArray();
    double[] plain = twin.plain(seed.child("plain"));
    double spread = Math.sqrt(StatUtils.variance(plain));
    double[] differences =
        MathArrays.scale(1 / spread, MathArrays.ebeSubtract(twin.own(seed.child("own")), plain));
    return List.of(
        Judge.check(
            "orbits",
            List.of(Interval.ofMean(strays, falseFailure).against(0, STRAYS, RESOLUTION_OF_STRAYS)),
            worst -> "the share of orbits that leave the plain implementation's"),
        Judge.check(
            "averages",
            List.of(Interval.ofMean(differences, falseFailure).against(0, 0, RESOLUTION_OF_MEAN)),
            worst -> "mean Q less the plain implementation's, in standard deviations,"));
  }
}
