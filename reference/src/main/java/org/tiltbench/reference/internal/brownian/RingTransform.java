package org.tiltbench.reference.internal.brownian;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.inversion.Transform;
import org.tiltbench.reference.internal.numerics.ComplexMatrix;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * E[exp(sQ)] on the ring at one time.
 *
 * <p>The particle rests in the wells, so Δx favours whole numbers, and Z revives wherever Im θ is a
 * multiple of 2π. By Bloch's theorem such a shift only renumbers the modes, so one propagator gives
 * Z near every revival.
 */
final class RingTransform implements Transform {
  private static final double SHORTEST_DIFFUSION = 1e-3;

  /** Limits the propagators of a line times the cube of their modes. */
  private static final double MAX_WORK = 1e8;

  private final Washboard board;
  private final RingDynamics dynamics;
  private final Memo<Integer, ComplexMatrix> stationary;
  private final double time;

  RingTransform(
      Washboard board,
      RingDynamics dynamics,
      Memo<Integer, ComplexMatrix> stationary,
      double time) {
    this.board = board;
    this.dynamics = dynamics;
    this.stationary = stationary;
    this.time = time;
  }

  @Override
  public double gentleTilt() {
    return 0.25 / Math.sqrt(1 + board.temperature() * time) / board.entropyPerTurn();
  }

  @Override
  public Bounded logMoment(double tilt) {
    return truncation(tilt).result();
  }

  private Truncation truncation(double tilt) {
    Complex theta = new Complex(tilt * board.entropyPerTurn());
    return Truncation.of(
        board,
        1 + board.temperature() * time,
        modes -> {
          Propagator propagator = dynamics.over(time, theta, modes);
          return new Bounded(logMoment(propagator), propagator.rounding());
        });
  }

  private double logMoment(Propagator propagator) {
    return propagator.logScale() + Math.log(revival(propagator, 0).getReal());
  }

  /** Z(θ + 2πim), without the propagator's scale. */
  private Complex revival(Propagator propagator, int m) {
    int size = propagator.matrix().rows();
    ComplexMatrix start = stationary.get(size / 2);
    Complex sum = Complex.ZERO;
    for (int k = Math.max(0, -m); k < Math.min(size, size - m); k++) {
      sum = sum.add(propagator.matrix().at(size / 2 - m, k).multiply(start.at(k + m, 0)));
    }
    return sum;
  }

  @Override
  public Line line(double tilt, double leastPeriod) {
    double diffusion = board.temperature() * time;
    if (diffusion < SHORTEST_DIFFUSION) {
      throw new NoExactAnswerException(
          "the ring's distribution needs temperature * time of at least " + SHORTEST_DIFFUSION);
    }
    // The modes must also hold exp(−diffusion·(2πk)²), which is how Z falls at short times.
    int modes = truncation(tilt).modes() + (int) (1 / Math.sqrt(diffusion));
    double unit = board.entropyPerTurn();
    double turns = Math.ceil(leastPeriod / unit);
    double logNorm = logMoment(dynamics.over(time, new Complex(tilt * unit), modes));
    List<Node> nodes = new ArrayList<>();
    double greatest = 1;
    double outermost = 0;
    for (int j = 0; 2 * j <= turns && greatest > NEGLIGIBLE; j++) {
      if (j * Math.pow(modes, 3) > MAX_WORK) {
        throw new NoExactAnswerException(
            "the ring's distribution is too costly at this temperature and time");
      }
      double phase = 2 * Math.PI * j / turns;
      Propagator propagator = dynamics.over(time, new Complex(tilt * unit, phase), modes);
      double scale = (j == 0 || 2 * j == turns ? 1 : 2) * Math.exp(propagator.logScale() - logNorm);
      greatest = 0;
      for (int m = -modes; m <= modes; m++) {
        Complex value = revival(propagator, m).multiply(scale);
        greatest = Math.max(greatest, value.abs());
        if (Math.abs(m) == modes) {
          outermost = Math.max(outermost, value.abs());
        }
        if (value.abs() > NEGLIGIBLE / 100) {
          nodes.add(new Node((phase + 2 * Math.PI * m) / unit, value));
        }
      }
    }
    return new Line(turns * unit, nodes, NEGLIGIBLE + outermost);
  }
}
