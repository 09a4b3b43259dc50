package org.tiltbench.reference.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.chains.Uniformisation;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * What is left of a tilted law without its atoms, as a Fourier series over a period that holds it.
 *
 * <p>The density jumps where the atoms lie, so the plain series can converge slowly. A smooth
 * filter restores fast convergence away from the jumps. On one, N terms leave an error in odd
 * powers of 1/N, of which Richardson's extrapolation removes the first two.
 */
final class Density {
  /** The relative error at which no more terms are added. */
  private static final double GOAL = 1e-7;

  private static final int FEWEST_TERMS = 64;
  private static final int MOST_TERMS = 1 << 16;

  /** Past so many terms, or a hundredth of the budget, the last digits are not worth their cost. */
  private static final int ENOUGH_TERMS = 1 << 12;

  private static final double MODEST_GOAL = 1e-5;

  /** So many terms, filtered or not. */
  private record Series(int terms, boolean filtered) {}

  private final TiltedPaths paths;
  private final Atoms atoms;
  private final Range support;

  /** Wider than the law, so that its ends lie where the density is smooth. */
  private final Range period;

  private final double budget;
  private final int fewestTerms;
  private final List<Complex> nodes = new ArrayList<>();
  private final Memo<Series, double[][]> coefficients = new Memo<>(32, this::coefficients);
  private final Memo<Integer, Double> remainders = new Memo<>(32, this::remainder);

  /**
   * @param unit that of the jumps, or infinite if none counts
   */
  Density(TiltedPaths paths, Atoms atoms, Range range, Range support, double unit, double budget) {
    this.paths = paths;
    this.atoms = atoms;
    this.support = support;
    this.budget = budget;
    period = new Range(range.least() - range.width() / 8, range.greatest() + range.width() / 8);
    // Jumps revive the characteristic function at multiples of 2π/unit, which the last terms must
    // see.
    double terms =
        Math.max(FEWEST_TERMS, Math.scalb(2.0, Math.getExponent(2 * period.width() / unit)));
    if (!affordable(terms)) {
      throw Uniformisation.tooCostly();
    }
    fewestTerms = (int) terms;
  }

  private boolean affordable(double terms) {
    return terms <= MOST_TERMS && work(terms) <= budget;
  }

  private double work(double terms) {
    return terms * (paths.cost(frequency(terms)) + atoms.cost());
  }

  private double frequency(double k) {
    return 2 * Math.PI * k / period.width();
  }

  private synchronized Complex node(int k) {
    while (nodes.size() <= k) {
      double frequency = frequency(nodes.size());
      nodes.add(
          TiltedPaths.sum(paths.byStart(frequency, false))
              .subtract(atoms.characteristic(frequency)));
    }
    return nodes.get(k);
  }

  /** The size of the last half of so many nodes, which is the mass that they may not resolve. */
  private double remainder(int terms) {
    return IntStream.rangeClosed(terms / 2, terms)
        .mapToDouble(k -> node(k).abs())
        .max()
        .orElseThrow();
  }

  private static double filter(double t) {
    return Math.exp(-36 * Math.pow(t, 12));
  }

  /** The real and imaginary parts of each term of the antiderivative, with its conjugate. */
  private double[][] coefficients(Series series) {
    double[][] parts = new double[2][series.terms() + 1];
    for (int k = 1; k <= series.terms(); k++) {
      double t = (double) k / series.terms();
      double weight =
          series.filtered() ? (16 * filter(t) - 10 * filter(2 * t) + filter(4 * t)) / 7 : 1;
      Complex term =
          node(k)
              .divide(new Complex(paths.tilt, frequency(k)))
              .multiply(2 * weight / period.width());
      parts[0][k] = term.getReal();
      parts[1][k] = term.getImaginary();
    }
    return parts;
  }

  /** An integral, and the work that its terms take. */
  record Integral(double value, double error, double work) {}

  /**
   * The integral over the window of density · exp(−tilt·(Q − anchor)).
   *
   * @param beside what it will be added to, which eases the accuracy that it needs
   */
  Integral within(Window window, double beside) {
    double from =
        window.from() <= support.least() && paths.tilt <= 0
            ? period.least()
            : Math.max(window.from(), period.least());
    double to =
        window.to() >= support.greatest() && paths.tilt >= 0
            ? period.greatest()
            : Math.min(window.to(), period.greatest());
    if (from >= to
        || window.from() >= Math.min(window.to(), support.greatest())
        || window.to() <= support.least()) {
      return new Integral(0, 0, 0);
    }
    double anchor = window.anchor(paths.tilt);
    for (int terms = fewestTerms; ; terms *= 2) {
      double remainder = remainders.get(terms);
      // Under a strong tilt each node counts for only 1/(tilt · period), and so does its error.
      double weight = Math.min(1, 2 * terms / (Math.abs(paths.tilt) * period.width()));
      double rounding =
          weight * (4 * paths.rounding(0) + paths.rounding(frequency(terms)) * remainder);
      double value = sum(new Series(terms, false), from, to, anchor);
      double error = 2 * remainder;
      double fine = sum(new Series(terms, true), from, to, anchor);
      double middle = sum(new Series(terms / 2, true), from, to, anchor);
      double coarse = sum(new Series(terms / 4, true), from, to, anchor);
      double change = Math.max(Math.abs(fine - middle), Math.abs(middle - coarse) / 32);
      // An end at a small distance δ from a jump J errs by δJ, while the sum changes by only
      // δ²JN and the remainder is J/N.
      double resolution = period.width() / terms;
      boolean unresolved =
          atoms.isBeside(from, resolution)
              || atoms.isBeside(to, resolution)
              || Math.abs(fine - middle) > Math.max(rounding, Math.abs(middle - coarse) / 4);
      double filteredError = 2 * (change + (unresolved ? Math.sqrt(change * remainder) : 0));
      if (filteredError < error) {
        value = fine;
        error = filteredError;
      }
      double goal = terms < ENOUGH_TERMS && work(terms) < budget / 100 ? GOAL : MODEST_GOAL;
      if (error <= Math.max(rounding, goal * (value + beside)) || !affordable(2.0 * terms)) {
        return new Integral(value, error + rounding, work(terms));
      }
    }
  }

  private double sum(Series series, double from, double to, double anchor) {
    double c = paths.tilt;
    double atFrom = Math.exp(-c * (from - anchor));
    double atTo = Math.exp(-c * (to - anchor));
    double length =
        c == 0
            ? to - from
            : Math.max(atFrom, atTo) * -Math.expm1(-Math.abs(c) * (to - from)) / Math.abs(c);
    double[][] parts = coefficients.get(series);
    return node(0).getReal() * length / period.width()
        + atFrom * wave(parts, from)
        - atTo * wave(parts, to);
  }

  /** Re Σ coefficient(k) · exp(−iω(k)·q), by Horner's rule. */
  private double wave(double[][] parts, double q) {
    double cos = Math.cos(frequency(1) * q);
    double sin = -Math.sin(frequency(1) * q);
    double re = 0;
    double im = 0;
    for (int k = parts[0].length - 1; k >= 0; k--) {
      double turned = re * cos - im * sin + parts[0][k];
      im = re * sin + im * cos + parts[1][k];
      re = turned;
    }
    return re;
  }
}
