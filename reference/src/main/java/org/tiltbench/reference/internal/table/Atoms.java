package org.tiltbench.reference.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.tiltbench.reference.internal.chains.Uniformisation;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * The values of Q that have a probability of their own in a tilted law. A path whose dwell d never
 * changes ends at d·T plus a multiple of the unit, so each d has a comb, which a discrete Fourier
 * transform gives. With no dwell, that is the whole law.
 */
final class Atoms {
  private static final double MAX_TEETH = 1 << 21;

  /**
   * Tooth k, from the first on, lies at origin + k·unit and has the mass at k modulo the length.
   */
  private record Comb(double origin, long first, List<Double> mass, double error) {}

  private final TiltedPaths paths;
  private final double unit;
  private final double time;
  private final double[] dwell;
  private final List<Comb> combs = new ArrayList<>();

  /** Whether a path can gather anything from jumps without a change of dwell. */
  private final boolean spread;

  private final Complex[] still;
  private final double work;

  Atoms(RateTable table, TiltedPaths paths, double time, double unit, Range range, double budget) {
    this.paths = paths;
    this.unit = unit;
    this.time = time;
    dwell = table.dwell;
    int[] from = table.origins();
    still = paths.byStart(0, true);
    spread =
        TiltedPaths.sum(still).getReal() > Logs.EPSILON
            && IntStream.range(0, from.length)
                .anyMatch(e -> table.q[e] != 0 && dwell[from[e]] == dwell[table.to[e]]);
    double[] levels = Arrays.stream(dwell).map(d -> d + 0.0).distinct().sorted().toArray();
    double teeth = spread ? Math.scalb(2.0, Math.getExponent(range.width() / unit + 2)) : 1;
    work = teeth / 2 * paths.cost(0);
    if (!(teeth * levels.length <= MAX_TEETH && work <= budget)) {
      throw Uniformisation.tooCostly();
    }
    int count = (int) teeth;
    Complex[][] spectra = new Complex[levels.length][count];
    Arrays.stream(spectra).forEach(spectrum -> Arrays.fill(spectrum, Complex.ZERO));
    for (int m = 0; m <= count / 2; m++) {
      Complex[] parts = m == 0 ? still : paths.byStart(2 * Math.PI * m / (count * unit), true);
      for (int i = 0; i < parts.length; i++) {
        Complex[] spectrum = spectra[Arrays.binarySearch(levels, dwell[i] + 0.0)];
        spectrum[m] = spectrum[m].add(parts[i]);
        spectrum[(count - m) % count] = spectrum[m].conjugate();
      }
    }
    for (int level = 0; level < levels.length; level++) {
      double origin = levels[level] * time;
      combs.add(
          comb(
              origin,
              spread ? (long) Math.floor((range.least() - origin) / unit) : 0,
              spectra[level]));
    }
  }

  private Comb comb(double origin, long first, Complex[] spectrum) {
    List<Double> mass =
        Arrays.stream(
                new FastFourierTransformer(DftNormalization.STANDARD)
                    .transform(spectrum, TransformType.FORWARD))
            .map(sum -> sum.getReal() / spectrum.length)
            .toList();
    double meanSize = Arrays.stream(spectrum).mapToDouble(Complex::abs).average().orElseThrow();
    // The transform's factors come from a recurrence, whose rounding grows with its length.
    return new Comb(
        origin, first, mass, (paths.rounding(0) + Logs.EPSILON * spectrum.length) * meanSize);
  }

  double work() {
    return work;
  }

  /**
   * Whether q is within this distance of a place where an atom or a jump of the density may lie,
   * but not on it.
   */
  boolean isBeside(double q, double distance) {
    return combs.stream()
        .mapToDouble(comb -> Math.abs(Math.IEEEremainder(q - comb.origin(), unit)))
        .anyMatch(gap -> gap > 8 * Math.ulp(q) && gap < distance);
  }

  /** That of one value of {@link #characteristic}. */
  double cost() {
    return spread ? paths.cost(0) : 0;
  }

  /** Their share of the characteristic function. */
  Complex characteristic(double frequency) {
    Complex[] parts = spread ? paths.byStart(frequency, true) : still;
    Complex sum = Complex.ZERO;
    for (int i = 0; i < parts.length; i++) {
      sum = sum.add(parts[i].multiply(ComplexUtils.polar2Complex(1, frequency * dwell[i] * time)));
    }
    return sum;
  }

  /** The sum over the window of mass · exp(−tilt·(Q − anchor)). */
  Bounded within(Window window) {
    double anchor = window.anchor(paths.tilt);
    double sum = 0;
    double error = 0;
    for (Comb comb : combs) {
      int count = comb.mass().size();
      long first =
          Math.max(comb.first(), (long) Math.ceil((window.first() - comb.origin()) / unit));
      long last =
          Math.min(
              comb.first() + count - 1, (long) Math.floor((window.last() - comb.origin()) / unit));
      for (long k = first; k <= last; k++) {
        double weight = Math.exp(-paths.tilt * (comb.origin() + (double) k * unit - anchor));
        sum += weight * comb.mass().get(Math.floorMod(k, count));
        error += weight * comb.error();
      }
    }
    return new Bounded(sum, error);
  }
}
