package org.tiltbench.reference.internal.heat;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.inversion.Transform;
import org.tiltbench.reference.internal.numerics.ComplexMatrix;
import org.tiltbench.reference.internal.numerics.Lazy;
import org.tiltbench.reference.internal.numerics.Logs;

/** E[exp(λQ)] of a chain, continuous or stepped, from the continuous process's stationary law. */
public final class HeatMoments {
  /** The longest chain whose Riccati equation is solved. The cost grows as the cube. */
  private static final int MAX_PARTICLES = 50;

  /** Past this many short moves, rounding competes with the damping of the slowest mode. */
  private static final double MAX_FACTORS = 1e13;

  private static final Bounded INFINITE = new Bounded(Double.POSITIVE_INFINITY, 0);

  private final Chain chain;
  private final Optional<SplittingScheme> scheme;
  private final Lazy<GaussianKernel> start;

  private HeatMoments(Chain chain, Optional<SplittingScheme> scheme) {
    this.chain = chain;
    this.scheme = scheme;
    start = new Lazy<>(() -> stationary(chain));
  }

  /** Carries the rounding of one relaxation time, of which relaxing takes at least 32. */
  private static GaussianKernel stationary(Chain chain) {
    GaussianKernel late = LinearDiffusion.tilted(chain, Complex.ZERO).relaxed();
    if (late.diverges() || late.factors() > MAX_FACTORS) {
      throw new NoExactAnswerException(
          "the chain relaxes too slowly for its stationary law to be computed accurately");
    }
    return GaussianKernel.draw(late.covariance()).withFactors(late.factors() / 32);
  }

  public static HeatMoments continuous(Chain chain) {
    return new HeatMoments(chain, Optional.empty());
  }

  public static HeatMoments stepped(Chain chain, double step) {
    return new HeatMoments(chain, Optional.of(new SplittingScheme(chain, step)));
  }

  public Bounded psi(double lambda) {
    if (hasConstantRate(lambda)) {
      return constantRate(lambda);
    }
    if (scheme.isPresent()) {
      checkLength("the stepped psi");
      return withSensitivity(lambda, tilt -> steppedPsi(scheme.get(), tilt));
    }
    return divergesAtLongTimes(lambda) ? INFINITE : Transmission.psi(chain, lambda);
  }

  public Bounded psi(double lambda, double time) {
    checkLength("a finite time");
    if (hasConstantRate(lambda)) {
      return constantRate(lambda);
    }
    Bounded log = logMoment(lambda, time);
    return new Bounded(log.value() / time, log.error() / time);
  }

  public Transform at(double time) {
    return new HeatTransform(chain, this, time);
  }

  Bounded logMoment(double lambda, double time) {
    if (hasConstantRate(lambda)) {
      Bounded rate = constantRate(lambda);
      return new Bounded(rate.value() * time, rate.error() * time);
    }
    return withSensitivity(
        lambda,
        tilt -> {
          GaussianKernel path = path(new Complex(tilt), time);
          return path.diverges()
              ? INFINITE
              : new Bounded(path.logWeight().getReal(), path.rounding());
        });
  }

  /** The whole weighted path, whose logWeight is ln E[exp(sQ)]. */
  GaussianKernel path(Complex s, double time) {
    Complex u = s.multiply(chain.tempLeft());
    return start
        .get()
        .then(
            scheme.isPresent()
                ? scheme.get().over(time, u)
                : LinearDiffusion.tilted(chain, u).over(time));
  }

  /**
   * At λ = 1/tempLeft the tilt reverses the left friction and leaves every path one weight, so ψ_T
   * is gammaLeft at every T. If that dynamics is unstable, ψ jumps up to this value at its edge. In
   * equilibrium time reversal gives −1/tempLeft the same rate.
   */
  private boolean hasConstantRate(double lambda) {
    double u = lambda * chain.tempLeft();
    return lambda == 0
        || u == 1
        || (u == -1 && scheme.isEmpty() && chain.tempLeft() == chain.tempRight());
  }

  private Bounded constantRate(double lambda) {
    return lambda == 0
        ? new Bounded(0, 0)
        : new Bounded(chain.gammaLeft(), Math.ulp(chain.gammaLeft()));
  }

  /** Rounding is amplified near a divergence, by as much as a slight change of λ is. */
  private static Bounded withSensitivity(double lambda, DoubleFunction<Bounded> function) {
    Bounded result = function.apply(lambda);
    if (Double.isInfinite(result.value())) {
      return result;
    }
    double nudged = function.apply(lambda * (1 - 64 * Logs.EPSILON)).value();
    return new Bounded(result.value(), result.error() + 8 * Math.abs(nudged - result.value()));
  }

  private Bounded steppedPsi(SplittingScheme steps, double lambda) {
    GaussianKernel step = steps.kernel(new Complex(lambda * chain.tempLeft()));
    GaussianKernel late = step.relaxed();
    if (start.get().then(late).diverges()) {
      return INFINITE;
    }
    // One more step after relaxation multiplies the mean weight by the leading eigenvalue.
    GaussianKernel next =
        GaussianKernel.draw(late.covariance()).then(step.then(GaussianKernel.weigh(late.form())));
    GaussianKernel now =
        GaussianKernel.draw(late.covariance()).then(GaussianKernel.weigh(late.form()));
    if (next.diverges() || now.diverges()) {
      return INFINITE;
    }
    double growth = next.logWeight().getReal() - now.logWeight().getReal();
    return new Bounded(growth / steps.step(), (next.rounding() + now.rounding()) / steps.step());
  }

  /** The Riccati solution P must stay finite, and exp(xᵀPx/2) have a stationary mean. */
  private boolean divergesAtLongTimes(double lambda) {
    // For λ in [0, 1/tempLeft] P ≤ 0. For λ in [−1/hottest, 0) P ≤ −λ,
    // and the stationary covariance is below the hottest temperature.
    double hottest = Math.max(chain.tempLeft(), chain.tempRight());
    if (lambda * hottest >= -1 && lambda * chain.tempLeft() <= 1) {
      return false;
    }
    // Past 1/tempLeft the potential is positive, and this drift's trace is too.
    boolean runsAway = lambda > 0 && chain.gammaLeft() >= chain.gammaRight();
    if (runsAway || Transmission.divergesAtZeroFrequency(chain, lambda)) {
      return true;
    }
    checkLength("deciding whether psi is finite at lambda = " + lambda);
    return start.get().then(tilted(lambda).relaxed()).diverges();
  }

  private LinearDiffusion tilted(double lambda) {
    return LinearDiffusion.tilted(chain, new Complex(lambda * chain.tempLeft()));
  }

  /** ⟨r, exp(Δ·L₂) h²⟩ / (exp(2Δψ) ⟨r, h⟩²) − 1, in continuous time whatever the dynamics. */
  public double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics) {
    checkLength("the variance of cloning");
    if (lambda == 0 || (tiltedDynamics && lambda * chain.tempLeft() == 1)) {
      return 0;
    }
    GaussianKernel late = tilted(lambda).relaxed();
    if (start.get().then(late).diverges()) {
      return Double.POSITIVE_INFINITY;
    }
    GaussianKernel r = GaussianKernel.draw(late.covariance());
    ComplexMatrix h = late.form();
    LinearDiffusion squared =
        tiltedDynamics ? tilted(lambda).withSquaredWeight() : tilted(2 * lambda);
    // Ending on h² can tame squared weights that have no mean alone, so it goes into the dynamics.
    GaussianKernel second =
        r.then(GaussianKernel.weigh(h.times(2)).then(squared.endingOn(h.times(2)).over(interval)));
    if (second.diverges()) {
      return Double.POSITIVE_INFINITY;
    }
    double psi = tilted(lambda).endingOn(h).rate().getReal();
    double first = interval * psi + r.then(GaussianKernel.weigh(h)).logWeight().getReal();
    return Math.max(0, Math.expm1(second.logWeight().getReal() - 2 * first));
  }

  private void checkLength(String question) {
    if (chain.particles() > MAX_PARTICLES) {
      throw new NoExactAnswerException(
          question
              + " needs a chain of at most "
              + MAX_PARTICLES
              + " particles, not "
              + chain.particles());
    }
  }
}
