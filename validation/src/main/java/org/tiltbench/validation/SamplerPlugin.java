package org.tiltbench.validation;

import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.markov.MarkovSystem;

/**
 * A sampler of ψ for Markov systems. List the class in {@code
 * META-INF/services/org.tiltbench.validation.SamplerPlugin} and give its jar to {@code
 * --classpath}. Its methods are called from several threads at once, and must draw on the run's
 * seed alone.
 */
public interface SamplerPlugin {
  /**
   * One replica's answer.
   *
   * @param stderr the standard error of psi, from at least 16 independent parts of the run
   * @param moves the sum of what {@code start} and {@code advance} returned
   */
  record Result(double psi, double stderr, long moves) {}

  /** Letters, digits and hyphens. */
  String name();

  /** ψ_T(λ) from the stationary state, in about {@code run.work()} moves. */
  Result finiteTime(MarkovSystem system, double lambda, double time, Run run);

  /**
   * ψ(λ) from a run of this duration, of which the first half is for relaxing. By default, from two
   * finite times.
   */
  default Result limit(MarkovSystem system, double lambda, double duration, Run run) {
    double work = Math.max(1, run.work() / 3);
    Result half =
        finiteTime(system, lambda, duration / 2, new Run(run.seed().child(0), work, run.workers()));
    Result whole =
        finiteTime(
            system,
            lambda,
            duration,
            new Run(run.seed().child(1), Math.max(work, run.work() - work), run.workers()));
    return new Result(
        2 * whole.psi() - half.psi(),
        Math.hypot(2 * whole.stderr(), half.stderr()),
        half.moves() + whole.moves());
  }

  /** Whether it can sample this system. */
  default boolean runsOn(MarkovSystem system) {
    return system.steerable();
  }

  /** The resolution of its checks, as a fraction of the largest ψ in each. */
  default double tolerance() {
    return 0.1;
  }

  /** Its known systematic error, as a fraction of ψ. */
  default double allowance() {
    return 0;
  }
}
