package org.tiltbench.validation.internal.samplers;

import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.chaos.ChaosSampling;
import org.tiltbench.samplers.chaos.ChaosSettings;
import org.tiltbench.samplers.chaos.ChaoticSystem;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.plugin.Parameter;

/** The sampler {@code chaos-mh}. */
public final class ChaosEntry extends SamplerEntry {

  public ChaosEntry() {
    super(
        "chaos-mh",
        "Metropolis-Hastings over the initial conditions of a chaotic system.",
        new Parameter("proposal", "mixed", "uniform, local, shift or mixed"),
        Parameter.of(
            "a",
            ChaosSettings.Shape.PAPER.ratio(),
            "the wanted ratio of weights, which sets the correlation time"),
        Parameter.of(
            "t-min",
            ChaosSettings.Shape.PAPER.leastCorrelation(),
            "the least correlation time, over the time"),
        Parameter.of("delta", ChaosSettings.Shape.PAPER.scale(), "the scale of a local move"),
        Parameter.auto(
            "shift-width", "the spread of a shift's duration; auto is 1, or more at a weak tilt"),
        Parameter.auto("diffusion", "D; auto estimates it"),
        Parameter.auto("lyapunov", "the Lyapunov exponent; auto estimates it"),
        Parameter.auto("tilt", "the lambda of the last window"),
        Parameter.auto("log-z", "ln Z at that tilt; auto estimates it by MBAR"));
  }

  @Override
  public boolean runsOn(Model model) {
    return model instanceof ChaoticSystem;
  }

  @Override
  protected Driver driver(Model model, double time, Arguments given) {
    return Driver.of(new ChaosSampling(settings(given)), (ChaoticSystem) model);
  }

  public ChaosSettings settings(Arguments given) {
    return new ChaosSettings(
        given.constant("proposal", ChaosSettings.Proposal.class),
        new ChaosSettings.Shape(
            given.number("a"),
            given.number("t-min"),
            given.number("delta"),
            given.optionalNumber("shift-width")),
        given.optionalNumber("diffusion"),
        given.optionalNumber("lyapunov"),
        given.optionalNumber("tilt"),
        given.optionalNumber("log-z"));
  }

  /** A shift renews an orbit by diffusion, in moves that grow as the square of its time. */
  @Override
  public double appetite(Problem problem) {
    return Math.max(0.5, Math.min(2.7, Math.pow(problem.time() / 20, 2)));
  }
}
