package org.tiltbench.reference.internal.brownian;

import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.inversion.Transform;
import org.tiltbench.reference.internal.numerics.ComplexMatrix;
import org.tiltbench.reference.internal.numerics.Memo;

/** E[exp(λQ)] on the ring, under one dynamics, from the continuous process's stationary law. */
public final class RingMoments {
  private final Washboard board;
  private final RingDynamics dynamics;
  private final FokkerPlanck continuous;
  private final Memo<Integer, ComplexMatrix> stationary;

  private RingMoments(Washboard board, RingDynamics dynamics) {
    this.board = board;
    this.dynamics = dynamics;
    continuous = new FokkerPlanck(board);
    stationary =
        new Memo<>(
            8, modes -> new FokkerPlanck(board).shortest(Complex.ZERO, modes).relaxed().density());
  }

  public static RingMoments continuous(Washboard board) {
    return new RingMoments(board, new FokkerPlanck(board));
  }

  public static RingMoments stepped(Washboard board, double step) {
    return new RingMoments(board, new HeunScheme(board, step));
  }

  public Bounded psi(double lambda) {
    return Truncation.of(
            board,
            board.temperature(),
            modes -> {
              Propagator late = dynamics.shortest(theta(lambda), modes).relaxed();
              return new Bounded(
                  late.logTrace() / late.duration(), late.rounding() / late.duration());
            })
        .result();
  }

  public Transform at(double time) {
    return new RingTransform(board, dynamics, stationary, time);
  }

  /** ⟨r, exp(Δ·L₂) h²⟩ / (exp(2Δψ) ⟨r, h⟩²) − 1, in continuous time whatever the dynamics. */
  public double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics) {
    Truncation log =
        Truncation.of(
            board, 100, modes -> logSecondMoment(theta(lambda), interval, tiltedDynamics, modes));
    return Math.max(0, Math.expm1(log.result().value()));
  }

  private Bounded logSecondMoment(Complex theta, double interval, boolean tilted, int modes) {
    Propagator late = continuous.shortest(theta, modes).relaxed();
    Propagator squared =
        tilted
            ? continuous.squaredWeights(interval, theta.getReal(), modes)
            : continuous.over(interval, theta.multiply(2), modes);
    ComplexMatrix r = late.density();
    ComplexMatrix h = late.prospect();
    double second = pointwiseSquare(h).times(squared.matrix()).times(r).real(0, 0);
    double first = h.times(r).real(0, 0);
    double log =
        squared.logScale()
            + Math.log(second / (first * first))
            - 2 * interval * late.logTrace() / late.duration();
    // A variance needs few digits, so more modes are not spent on the last ones.
    return new Bounded(
        log, 1e-9 + squared.rounding() + late.rounding() * interval / late.duration());
  }

  private static ComplexMatrix pointwiseSquare(ComplexMatrix row) {
    ComplexMatrix column = row.transposed();
    int size = column.rows();
    return row.times(
        ComplexMatrix.of(
            size,
            size,
            (j, k) -> Math.abs(k - j) <= size / 2 ? column.at(k - j + size / 2, 0) : Complex.ZERO));
  }

  private Complex theta(double lambda) {
    return new Complex(lambda * board.entropyPerTurn());
  }
}
