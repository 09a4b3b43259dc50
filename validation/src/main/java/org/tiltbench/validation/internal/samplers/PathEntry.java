package org.tiltbench.validation.internal.samplers;

import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.paths.PathSampling;
import org.tiltbench.samplers.paths.PathSettings;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.plugin.Parameter;

/** The sampler {@code tps}. */
public final class PathEntry extends SamplerEntry {

  public PathEntry() {
    super(
        "tps",
        "A Markov chain over whole paths, in windows joined by MBAR.",
        WindowParameters.BIAS,
        WindowParameters.SPRING,
        WindowParameters.SPACING,
        RunsEntry.DURATION,
        Parameter.auto("interval", "the time between the points where a path may be cut"),
        new Parameter("tuned", "true", "size the moves for 30% acceptance during burn-in"),
        new Parameter("correlated", "true", "nudge a diffusion's noise instead of redrawing it"));
  }

  @Override
  protected Driver driver(Model model, double time, Arguments given) {
    PathSettings settings =
        new PathSettings(
            WindowParameters.read(given),
            given.optionalNumber("duration"),
            given.optionalNumber("interval"),
            given.flag("tuned"),
            given.flag("correlated"));
    return Driver.of(new PathSampling(settings), (MarkovSystem) model);
  }
}
