package org.tiltbench.samplers.chaos.internal;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** Normal durations of a shift, truncated to [0, t], for any mean in that range. */
final class ShiftTimes {
  private static final int KNOTS = 512;

  /** In widths: an end further than this from the mean cuts nothing off. */
  private static final double REACH = 7;

  /** The normal mass within each distance of the mean, on one side. The error function is slow. */
  private static final double[] MASS =
      IntStream.rangeClosed(0, KNOTS + 1)
          .mapToDouble(i -> Erf.erf(i * REACH / KNOTS / Math.sqrt(2)))
          .toArray();

  private final double time;
  private final double width;

  ShiftTimes(double time, double width) {
    this.time = time;
    this.width = width;
  }

  double width() {
    return width;
  }

  double draw(double mean, UniformRandomProvider random, ContinuousSampler normal) {
    while (true) {
      // A normal that is wider than the range would nearly always fall outside it.
      double duration = width > time ? time * random.nextDouble() : mean + width * normal.sample();
      if (duration > 0
          && duration <= time
          && (width <= time || random.nextDouble() < Math.exp(exponent(duration, mean)))) {
        return duration;
      }
    }
  }

  /** ln of the density of a duration about one mean, over that about another. */
  double logRatio(double duration, double mean, double otherMean) {
    return exponent(duration, mean)
        - exponent(duration, otherMean)
        + Math.log(kept(otherMean) / kept(mean));
  }

  private double exponent(double duration, double mean) {
    double score = (duration - mean) / width;
    return -score * score / 2;
  }

  private double kept(double mean) {
    return mass(mean / width) + mass((time - mean) / width);
  }

  /** Linear interpolation is good to 3e-5 here, and its errors nearly cancel in a ratio. */
  private static double mass(double distance) {
    double place = Math.min(REACH, distance) * (KNOTS / REACH);
    int knot = (int) place;
    return MASS[knot] + (place - knot) * (MASS[knot + 1] - MASS[knot]);
  }
}
