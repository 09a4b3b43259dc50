package org.tiltbench.validation.internal.samplers;

import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.importance.Biased;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.plugin.Parameter;

/** The sampler {@code biased}. */
public final class BiasedEntry extends RunsEntry {

  public BiasedEntry() {
    super(
        "biased",
        "Runs of changed dynamics, reweighted by the path likelihood ratio.",
        new Parameter("biases", "auto", "chosen by pilot runs (auto) or Kundu et al.'s (paper)"),
        RUNS,
        DURATION);
  }

  @Override
  protected Driver driver(Model model, double time, Arguments given) {
    Biased biased = new Biased(given.constant("biases", Biased.Biases.class), sizes(given));
    return Driver.of(biased, (MarkovSystem) model);
  }

  /** Its limit comes from short paths, which may err either way. */
  @Override
  public int standing(Query query) {
    return Double.isFinite(query.time()) ? 2 : 0;
  }
}
