package org.tiltbench.validation.internal.samplers;

import org.tiltbench.samplers.Drawable;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.importance.Direct;
import org.tiltbench.samplers.importance.DirectDraws;
import org.tiltbench.samplers.importance.RunSizes;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.reaching.internal.DirectPassage;
import org.tiltbench.samplers.reaching.internal.Passage;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.questions.Driver;

/** The sampler {@code direct}. */
public final class DirectEntry extends RunsEntry {

  public DirectEntry() {
    super("direct", "Runs of the unchanged dynamics.", RUNS, DURATION);
  }

  @Override
  protected Driver driver(Model model, double time, Arguments given) {
    RunSizes sizes = sizes(given);
    if (model instanceof Passage passage) {
      Require.noDuration(sizes.duration());
      return Driver.of(new DirectPassage(sizes.runs()), passage);
    }
    return model instanceof MarkovSystem system
        ? Driver.of(new Direct(sizes), system)
        : Driver.of(new DirectDraws(sizes), (Drawable) model);
  }

  @Override
  public boolean runsOn(Model model) {
    return super.runsOn(model) || model instanceof Drawable || model instanceof Passage;
  }
}
