package org.tiltbench.reference.internal.heat;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.inversion.Transform;

/** E[exp(sQ)] of a chain at one time. It is a product of square roots, followed by continuity. */
final class HeatTransform implements Transform {
  private static final int MAX_PARTICLES = 10;

  /** A line has at most this many nodes over the number of particles. */
  private static final int NODE_BUDGET = 40_000;

  /** A line that the budget cuts off above this is of no use. */
  private static final double WORST_CUTOFF = 1e-6;

  private final Chain chain;
  private final HeatMoments moments;
  private final double time;

  HeatTransform(Chain chain, HeatMoments moments, double time) {
    if (chain.particles() > MAX_PARTICLES) {
      throw new NoExactAnswerException(
          "a distribution needs a chain of at most "
              + MAX_PARTICLES
              + " particles, not "
              + chain.particles());
    }
    this.chain = chain;
    this.moments = moments;
    this.time = time;
  }

  @Override
  public double gentleTilt() {
    return 0.01 / Math.max(chain.tempLeft(), chain.tempRight());
  }

  @Override
  public Bounded logMoment(double tilt) {
    return moments.logMoment(tilt, time);
  }

  @Override
  public Line line(double tilt, double period) {
    double spacing = 2 * Math.PI / period;
    double logNorm = log(tilt, 0).getReal();
    int most = NODE_BUDGET / chain.particles();
    // |Z| only falls along the line, since Q is a quadratic form in normal variables.
    if (!(Math.exp(log(tilt, most * spacing).getReal() - logNorm) < WORST_CUTOFF)) {
      throw new NoExactAnswerException(
          "the distribution of heat is out of reach at so short a time, or so far into its tail");
    }
    List<Node> nodes = new ArrayList<>(List.of(new Node(0, Complex.ONE)));
    // Next to the real axis every square root is on its principal branch.
    double turn = log(tilt, 1e-6 * spacing).getImaginary() / 1e-6;
    double phase = 0;
    double size = 1;
    for (int j = 1; j <= most && size > NEGLIGIBLE; j++) {
      Complex log = log(tilt, j * spacing);
      turn += Math.IEEEremainder(log.getImaginary() - phase - turn, Math.PI);
      phase =
          log.getImaginary() + Math.PI * Math.rint((phase + turn - log.getImaginary()) / Math.PI);
      size = Math.exp(log.getReal() - logNorm);
      nodes.add(
          new Node(j * spacing, new Complex(Math.cos(phase), Math.sin(phase)).multiply(2 * size)));
    }
    return new Line(period, nodes, size);
  }

  private Complex log(double tilt, double frequency) {
    return moments.path(new Complex(tilt, frequency), time).logWeight();
  }
}
