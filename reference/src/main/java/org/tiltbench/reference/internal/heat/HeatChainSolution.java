package org.tiltbench.reference.internal.heat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.inversion.BinnedLaw;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * The Stratonovich heat Q that the left bath gives to a harmonic chain of unit masses with free
 * ends. ψ and ψ_T are +∞, with error 0, where E[exp(λQ)] diverges. Other errors are estimates.
 */
public final class HeatChainSolution implements ExactSolution.Stationary {
  private static final int MAX_PARTICLES = 1000;

  private final Chain chain;
  private final HeatMoments moments;
  private final double bin;
  private final Memo<Double, BinnedLaw> laws;

  /**
   * Checks the parameters and does no other work. One particle has both baths and no spring.
   *
   * @throws NoExactAnswerException past 1,000 particles, or if a number is extreme
   */
  public HeatChainSolution(
      int particles,
      double spring,
      double gammaLeft,
      double gammaRight,
      double tempLeft,
      double tempRight,
      double bin) {
    this(
        checked(
            new Chain(
                particles,
                particles == 1 ? 1 : spring,
                gammaLeft,
                gammaRight,
                tempLeft,
                tempRight)),
        HeatMoments::continuous,
        bin);
  }

  private HeatChainSolution(Chain chain, Function<Chain, HeatMoments> dynamics, double bin) {
    Require.between("bin", bin, 1e-12, 1e12);
    this.chain = chain;
    this.bin = bin;
    moments = dynamics.apply(chain);
    laws = new Memo<>(4, time -> new BinnedLaw(moments.at(time), bin));
  }

  private static Chain checked(Chain chain) {
    Require.between("particles", chain.particles(), 1, MAX_PARTICLES);
    Require.between("spring", chain.spring(), 1e-3, 1e3);
    Require.between("gamma-left", chain.gammaLeft(), 1e-3, 1e3);
    Require.between("gamma-right", chain.gammaRight(), 1e-3, 1e3);
    Require.between("temp-left", chain.tempLeft(), 1e-6, 1e6);
    Require.between("temp-right", chain.tempRight(), 1e-6, 1e6);
    Require.between("temp-right / temp-left", chain.tempRight() / chain.tempLeft(), 1e-4, 1e4);
    return chain;
  }

  /**
   * The same questions for exact half steps of the baths around velocity Verlet, started from the
   * continuous stationary law. Cloning's variance stays continuous.
   */
  public HeatChainSolution stepped(double step) {
    // Verlet is unstable once the step times the top frequency, nearly 2√spring, reaches 2.
    Require.between(
        "step", step, 1e-9, chain.particles() == 1 ? 1e12 : 1 / Math.sqrt(chain.spring()));
    return new HeatChainSolution(chain, c -> HeatMoments.stepped(c, step), bin);
  }

  @Override
  public double bin() {
    return bin;
  }

  @Override
  public Bounded psi(double lambda) {
    Require.lambda(lambda);
    return moments.psi(lambda);
  }

  @Override
  public Bounded psi(double lambda, double time) {
    Require.lambda(lambda);
    Require.duration("time", time);
    return moments.psi(lambda, time);
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    Require.span(span);
    Require.duration("time", time);
    return laws.get(time).logProbabilities(span);
  }

  @Override
  public List<Bounded> logTails(List<Double> thresholds, double time) {
    thresholds.forEach(Require::threshold);
    Require.duration("time", time);
    return thresholds.stream().map(laws.get(time)::logTail).toList();
  }

  @Override
  public Support span(double logFloor, double time) {
    Require.floor(logFloor);
    Require.duration("time", time);
    return laws.get(time).span(logFloor);
  }

  /**
   * The symmetry holds only where both sides are finite. It survives stepping, because Verlet
   * conserves an energy with the true kinetic part.
   */
  @Override
  public OptionalDouble affinity() {
    return chain.particles() == 1
        ? OptionalDouble.empty()
        : OptionalDouble.of(1 / chain.tempRight() - 1 / chain.tempLeft());
  }

  /**
   * Tilted walkers feel the left friction gammaLeft·(1 − 2λ·tempLeft) and carry Girsanov's weight.
   */
  @Override
  public double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics) {
    Require.lambda(lambda);
    Require.duration("interval", interval);
    return moments.cloningStepVariance(lambda, interval, tiltedDynamics);
  }

  @Override
  public boolean certified() {
    return false;
  }
}
