package org.tiltbench.validation.internal.judge;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.tiltbench.results.internal.stored.Check;
import org.tiltbench.samplers.Seed;
import org.tiltbench.validation.internal.problems.Trait;

/** A system's motion against that of its second implementation. */
final class TwinChecks {
  /** Rounding and the plain implementation's steps stay far below this. */
  private static final double APART = 1e-3;

  /** Of the orbits. One that grazes a disc may magnify any error, or be stepped over. */
  private static final double STRAYS = 0.02;

  private static final double RESOLUTION_OF_STRAYS = 0.1;

  /** In standard deviations of Q. */
  private static final double RESOLUTION_OF_MEAN = 0.4;

  private TwinChecks() {}

  static List<Check> of(Trait.Twin twin, Seed seed, double falseFailure) {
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
