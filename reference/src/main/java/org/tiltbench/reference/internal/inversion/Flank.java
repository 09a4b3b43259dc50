package org.tiltbench.reference.internal.inversion;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * One side of a law: the probabilities that X = ±Q lies in [q, q + width), by the trapezoid rule on
 * P = (1/2π) ∫ Z(s) exp(−sq) (1 − exp(−s·width))/s dω along s = c + iω, with c > 0.
 *
 * <p>A spacing of 2π/L adds the images exp(cmL)·P(q + mL), m ≠ 0, and nothing else. Chernoff's
 * bound at neighbouring tilts sets the period L that makes them negligible.
 */
final class Flank {
  /** Each side's images weigh less than exp(−DEPTH) of Chernoff's bound at the contour. */
  private static final double DEPTH = 33;

  /** A contour may lose a factor exp(SLACK) to cancellation, since lower tilts need fewer nodes. */
  private static final double SLACK = 2;

  private static final int NEIGHBOURS = 3;

  private record Contour(int rung, double period) {}

  private record Window(Contour contour, double width) {}

  /** The integrand without exp(−sq), and the error of its sum apart from that of the phases. */
  private record Integrand(List<Transform.Node> terms, double error, double errorPerQ) {}

  private final int sign;
  private final TiltLadder ladder;
  private final Memo<Contour, Transform.Line> lines;
  private final Memo<Window, Integrand> integrands = new Memo<>(16, this::integrand);

  Flank(Transform transform, int sign) {
    this.sign = sign;
    ladder = new TiltLadder(transform, sign);
    lines = new Memo<>(32, c -> transform.line(sign * ladder.rung(c.rung()).tilt(), c.period()));
  }

  /** Chernoff's bound on ln P(X ≥ q) at the lowest tilt. It is about 0 near the mean. */
  double roughExponent(double q) {
    return ladder.rung(1).exponent(q);
  }

  /** A q with ln P(X ≥ q) ≤ {@code logFloor}. */
  double reach(double logFloor) {
    double least = Double.POSITIVE_INFINITY;
    for (int j = 1; ; j++) {
      TiltLadder.Rung rung = ladder.rung(j);
      double q = (rung.logMoment().value() - logFloor) / rung.tilt();
      if (q >= least) {
        return least;
      }
      least = q;
    }
  }

  /** The number of terms that {@link #probability} adds up. */
  int cost(double q, double width) {
    return integrands.get(new Window(contour(q), width)).terms().size();
  }

  Probability probability(double q, double width) {
    Contour contour = contour(q);
    Integrand integrand = integrands.get(new Window(contour, width));
    double sum = 0;
    for (Transform.Node term : integrand.terms()) {
      double phase = term.frequency() * q;
      sum +=
          term.value().getReal() * Math.cos(phase) + term.value().getImaginary() * Math.sin(phase);
    }
    return new Probability(
        ladder.rung(contour.rung()).exponent(q),
        sum,
        integrand.error() + integrand.errorPerQ() * Math.abs(q));
  }

  private Contour contour(double q) {
    int best = 1;
    while (ladder.rung(best + 1).exponent(q) < ladder.rung(best).exponent(q)) {
      best++;
    }
    int rung = best;
    while (rung > 1 && ladder.rung(rung - 1).exponent(q) < ladder.rung(best).exponent(q) + SLACK) {
      rung--;
    }
    // Rounding the period up to a power of two lets neighbouring bins share a contour.
    double period = Math.max(period(rung, 1, q), period(rung, -1, q));
    return new Contour(rung, Math.scalb(2.0, Math.getExponent(period)));
  }

  /** The least period that silences the images on one side. */
  private double period(int index, int side, double q) {
    TiltLadder.Rung rung = ladder.rung(index);
    double period = Double.POSITIVE_INFINITY;
    for (int j = 1; side > 0 ? j <= NEIGHBOURS : j <= index; j++) {
      TiltLadder.Rung other = ladder.rung(index + side * j);
      double excess = Math.max(0, other.exponent(q) - rung.exponent(q));
      period = Math.min(period, (excess + DEPTH) / Math.abs(other.tilt() - rung.tilt()));
    }
    return period;
  }

  private Integrand integrand(Window window) {
    TiltLadder.Rung rung = ladder.rung(window.contour().rung());
    Transform.Line line = lines.get(window.contour());
    List<Transform.Node> terms = new ArrayList<>();
    double weight = 0;
    double swing = 0;
    for (Transform.Node node : line.nodes()) {
      Complex s = new Complex(rung.tilt(), sign * node.frequency());
      Complex kernel = kernel(s, window.width()).divide(line.period());
      Complex term = node.value().multiply(kernel);
      terms.add(new Transform.Node(s.getImaginary(), term));
      weight += 2 * kernel.abs();
      swing += term.abs() * s.abs();
    }
    double rounding = (rung.logMoment().error() + 8 * Logs.EPSILON) * weight;
    // Past the last node |Z| is taken to fall at least as fast as ω^(−1/2).
    return new Integrand(
        terms, rounding + 2 * line.cutoff() + 3 * Math.exp(-DEPTH), 2 * Logs.EPSILON * swing);
  }

  /** (1 − exp(−s·width))/s, without cancellation in a narrow bin. */
  private static Complex kernel(Complex s, double width) {
    double damping = Math.exp(-s.getReal() * width);
    if (damping == 0) {
      return s.reciprocal();
    }
    double angle = s.getImaginary() * width;
    double real =
        -Math.expm1(-s.getReal() * width) + 2 * damping * Math.pow(Math.sin(angle / 2), 2);
    return new Complex(real, damping * Math.sin(angle)).divide(s);
  }
}
