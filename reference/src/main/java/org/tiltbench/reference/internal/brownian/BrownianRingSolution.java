package org.tiltbench.reference.internal.brownian;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.inversion.BinnedLaw;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * The entropy production Q = f·Δx/temperature of dx = (f − V′(x)) dt + √(2·temperature) dW on the
 * unit ring, with V = amplitude·cos(2πx) and f = 2π·amplitude·drive. Errors are estimates.
 */
public final class BrownianRingSolution implements ExactSolution.Stationary {
  private static final int MAX_DEPTH = 30;
  private static final Bounded ZERO = new Bounded(0, 0);
  private static final Bounded IMPOSSIBLE = new Bounded(Logs.ZERO, 0);

  private final Washboard board;
  private final RingMoments moments;
  private final double bin;
  private final OptionalDouble affinity;
  private final Memo<Double, BinnedLaw> laws;

  /**
   * Checks the parameters and does no other work.
   *
   * @throws NoExactAnswerException if |amplitude| exceeds 30 temperatures, or a number is extreme
   */
  public BrownianRingSolution(double amplitude, double temperature, double drive, double bin) {
    this(
        washboard(amplitude, temperature, drive),
        RingMoments::continuous,
        bin,
        OptionalDouble.of(1));
  }

  private BrownianRingSolution(
      Washboard board,
      Function<Washboard, RingMoments> dynamics,
      double bin,
      OptionalDouble affinity) {
    Require.between("bin", bin, 1e-12, 1e12);
    this.board = board;
    this.bin = bin;
    this.affinity = affinity;
    moments = dynamics.apply(board);
    laws = new Memo<>(4, time -> new BinnedLaw(moments.at(time), bin));
  }

  private static Washboard washboard(double amplitude, double temperature, double drive) {
    Require.between("temperature", temperature, 1e-6, 1e6);
    Require.between("amplitude / temperature", amplitude / temperature, -MAX_DEPTH, MAX_DEPTH);
    Require.between("drive", drive, -1000, 1000);
    double force = Math.abs(2 * Math.PI * amplitude * drive);
    if (force != 0) {
      Require.between("a force / temperature other than 0", force / temperature, 1e-12, 1e6);
    }
    return new Washboard(Math.abs(amplitude), temperature, force);
  }

  /**
   * The same questions for Heun's scheme, started from the continuous stationary law. The scheme
   * breaks the fluctuation symmetry, so it has no affinity. Cloning's variance stays continuous.
   */
  public BrownianRingSolution stepped(double step) {
    // Past 2/|F′| the scheme is unstable at the bottom of a well.
    Require.between("step", step, 1e-12, Math.min(2 / board.stiffness(), 1 / board.temperature()));
    return new BrownianRingSolution(
        board, b -> RingMoments.stepped(b, step), bin, OptionalDouble.empty());
  }

  /** Without a force Q is 0 on every path. */
  private boolean isUndriven() {
    return board.force() == 0;
  }

  @Override
  public double bin() {
    return bin;
  }

  @Override
  public Bounded psi(double lambda) {
    Require.lambda(lambda);
    // Of two mirror images, the greater has the better conditioned eigenvalue.
    double tilt = affinity.isPresent() ? Math.max(lambda, -1 - lambda) : lambda;
    return tilt == 0 || isUndriven() ? ZERO : moments.psi(tilt);
  }

  @Override
  public Bounded psi(double lambda, double time) {
    Require.lambda(lambda);
    Require.duration("time", time);
    if (lambda == 0 || isUndriven()) {
      return ZERO;
    }
    Bounded log = moments.at(time).logMoment(lambda);
    return new Bounded(log.value() / time, log.error() / time);
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    Require.span(span);
    Require.duration("time", time);
    return isUndriven()
        ? LongStream.rangeClosed(span.from(), span.to())
            .mapToObj(k -> k == 0 ? ZERO : IMPOSSIBLE)
            .toList()
        : laws.get(time).logProbabilities(span);
  }

  @Override
  public List<Bounded> logTails(List<Double> thresholds, double time) {
    thresholds.forEach(Require::threshold);
    Require.duration("time", time);
    return isUndriven()
        ? thresholds.stream().map(r -> r < 0 ? ZERO : IMPOSSIBLE).toList()
        : thresholds.stream().map(laws.get(time)::logTail).toList();
  }

  @Override
  public Support span(double logFloor, double time) {
    Require.floor(logFloor);
    Require.duration("time", time);
    return isUndriven() ? new Support(0, 0) : laws.get(time).span(logFloor);
  }

  @Override
  public Optional<Bounded> rateAtEdge(double q) {
    return isUndriven()
        ? Optional.of(q == 0 ? ZERO : new Bounded(Double.POSITIVE_INFINITY, 0))
        : Optional.empty();
  }

  @Override
  public OptionalDouble affinity() {
    return affinity;
  }

  /** Tilted walkers feel the extra drift 2λf and carry Girsanov's weight. */
  @Override
  public double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics) {
    Require.lambda(lambda);
    Require.duration("interval", interval);
    return lambda == 0 || isUndriven()
        ? 0
        : moments.cloningStepVariance(lambda, interval, tiltedDynamics);
  }

  @Override
  public boolean certified() {
    return false;
  }
}
