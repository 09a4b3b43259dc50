package org.tiltbench.reference.internal.inversion;

import java.util.ArrayList;
import java.util.List;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * Rising positive tilts of ±Q, so close that one of them is near any saddle point. They crowd
 * towards a tilt at which Z diverges, and never reach it. Rungs are added on demand.
 */
final class TiltLadder {
  /** A tilt c and ln Z(c). */
  record Rung(double tilt, Bounded logMoment) {
    /** Chernoff's bound on ln P(±Q ≥ q). */
    double exponent(double q) {
      return logMoment.value() - tilt * q;
    }
  }

  private static final int MAX_RUNGS = 200;
  private static final double WORST_ERROR = 1e-4;

  /** Second differences of ln Z, which are (spacing × standard deviation)² for a Gaussian. */
  private static final double FIRST_BEND = 1.5;

  private static final double BEND = 12;

  private final double gentleTilt;
  private final Memo<Double, Bounded> logMoments;
  private final List<Rung> rungs = new ArrayList<>(List.of(new Rung(0, new Bounded(0, 0))));

  TiltLadder(Transform transform, int sign) {
    gentleTilt = transform.gentleTilt();
    logMoments = new Memo<>(16, tilt -> transform.logMoment(sign * tilt));
  }

  /** Rung 0 is the untilted law. */
  synchronized Rung rung(int index) {
    if (index > MAX_RUNGS) {
      throw outOfReach();
    }
    while (rungs.size() <= index) {
      Rung top = rungs.get(rungs.size() - 1);
      double tilt = top.tilt() + spacingAbove(top);
      rungs.add(new Rung(tilt, logMoments.get(tilt)));
    }
    return rungs.get(index);
  }

  private double spacingAbove(Rung top) {
    boolean first = rungs.size() == 1;
    double allowed = first ? FIRST_BEND : BEND;
    double spacing = first ? gentleTilt : 2 * (top.tilt() - rungs.get(rungs.size() - 2).tilt());
    while (first && bend(top, spacing) <= allowed / 4) {
      spacing *= 2;
    }
    while (!(bend(top, spacing) <= allowed)) {
      spacing /= 2;
      if (spacing < 1e-10 * Math.max(top.tilt(), gentleTilt)) {
        throw outOfReach();
      }
    }
    return spacing;
  }

  private double bend(Rung from, double spacing) {
    Bounded far = logMoments.get(from.tilt() + 2 * spacing);
    if (!(Double.isFinite(far.value()) && far.error() < WORST_ERROR)) {
      return Double.POSITIVE_INFINITY;
    }
    double middle = logMoments.get(from.tilt() + spacing).value();
    return far.value() - 2 * middle + from.logMoment().value();
  }

  private static NoExactAnswerException outOfReach() {
    return new NoExactAnswerException(
        "the distribution cannot be computed this far into its tail, or at so long a time");
  }
}
