package org.tiltbench.samplers.cloning;

import java.util.List;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.cloning.internal.CloningChoices;
import org.tiltbench.samplers.cloning.internal.CloningRun;
import org.tiltbench.samplers.markov.MarkovSystem;

/**
 * ψ and ψ_T from the growth rate of a population that is resampled at fixed intervals.
 * Distributions and rate functions come from its ancestral paths, in windows joined by MBAR.
 */
public final class Cloning implements Sampler<MarkovSystem> {
  private final CloningRun engine;

  /** Later changes to the settings do not reach it. */
  public Cloning(CloningSettings settings) {
    engine = new CloningRun(CloningChoices.of(settings));
  }

  @Override
  public List<Estimate> estimate(MarkovSystem system, Question question, Run run) {
    return engine.estimate(system, question, run);
  }
}
