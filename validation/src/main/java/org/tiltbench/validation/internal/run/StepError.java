package org.tiltbench.validation.internal.run;

import java.util.Optional;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.plugin.Parameter;

/**
 * The error that an integrator's step leaves in ψ, from a shorter run at twice the step. It needs
 * no exact answer.
 */
final class StepError {
  /** Of the work. */
  static final double SHARE = 0.25;

  private StepError() {}

  /** The same problem at twice its step, if it has one and that is allowed. */
  static Optional<Problem> coarser(Problem problem) {
    if (!(problem.model() instanceof MarkovSystem system) || system.step() == 0) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Catalogue.problem(problem.choice().with("step", Require.plain(2 * system.step()))));
    } catch (BadInputException e) {
      // The step is near the limit of stability, of which the system warns anyway.
      return Optional.empty();
    }
  }

  /**
   * Steps shrink to fill an interval, so they double only if that does. One left on auto follows
   * the step.
   */
  static Choice coarser(Choice sampler) {
    String interval = sampler.changes().getOrDefault("interval", Parameter.AUTO);
    return interval.equals(Parameter.AUTO)
        ? sampler
        : sampler.with("interval", Require.plain(2 * Typed.number("interval", interval)));
  }

  /**
   * At order two, the coarse run has four times the error. Only what noise does not explain of
   * their difference counts.
   */
  static Estimate include(Estimate fine, Estimate coarse) {
    double excess =
        Math.pow(coarse.value() - fine.value(), 2)
            - 4 * (fine.stderr() * fine.stderr() + coarse.stderr() * coarse.stderr());
    double error = excess > 0 && Double.isFinite(excess) ? Math.sqrt(excess) / 3 : 0;
    return new Estimate(
        fine.at(),
        fine.value(),
        Math.hypot(fine.stderr(), error),
        fine.cost().plus(coarse.cost()),
        fine.diagnostics().toBuilder().value("step_error", error).build());
  }

  static Estimate unknown(Estimate fine) {
    return Testimony.amended(
        fine,
        fine.diagnostics().toBuilder()
            .doubtIf(
                true, "the error of the time step could not be measured: use a shorter interval")
            .build(),
        Cost.NONE);
  }
}
