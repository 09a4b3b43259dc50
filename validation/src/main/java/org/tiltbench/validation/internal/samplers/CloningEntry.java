package org.tiltbench.validation.internal.samplers;

import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.cloning.CloningSettings;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.internal.CloningChoices;
import org.tiltbench.samplers.cloning.internal.CloningRun;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.windows.Bias;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.plugin.Parameter;

/** The sampler {@code cloning}. */
public final class CloningEntry extends SamplerEntry {

  public CloningEntry() {
    super(
        "cloning",
        "A population of walkers, copied and pruned by their weights.",
        CloningParameters.between(
            Parameter.auto("dynamics", "plain or tilted; auto is tilted where affordable"),
            new Parameter(
                "paths", "false", "keep the ancestral paths, and report the mid-time current"),
            WindowParameters.BIAS,
            WindowParameters.SPRING,
            WindowParameters.SPACING));
  }

  @Override
  public boolean runsOn(Model model) {
    return model instanceof MarkovSystem;
  }

  @Override
  protected Driver driver(Model model, double time, Arguments given) {
    return Driver.of(cloning(given, time), (MarkovSystem) model);
  }

  public CloningRun cloning(Arguments given, double time) {
    CloningSettings settings =
        CloningParameters.read(given, time)
            .paths(given.flag("paths"))
            .windows(WindowParameters.read(given));
    if (given.isGiven("dynamics")) {
      settings.motion(given.constant("dynamics", Motion.class));
    }
    return new CloningRun(CloningChoices.of(settings));
  }

  /**
   * A population of ordinary size keeps one core busy, so several run side by side. Each window has
   * its own.
   */
  @Override
  public int replicas(Query query) {
    return query.separate() ? 8 : 1;
  }

  @Override
  public boolean separatesTilts(Choice sampler) {
    return WindowParameters.read(arguments(sampler)).bias() == Bias.LINEAR;
  }

  @Override
  public int standing(Query query) {
    return query.separate() ? 1 : 0;
  }

  @Override
  protected double fewestPaths(Query query) {
    return query.separate() ? CloningParameters.FEWEST_PATHS : 20 * CloningParameters.FEWEST_PATHS;
  }

  @Override
  public Choice small(Choice sampler) {
    return sampler.with("walkers", "16");
  }
}
