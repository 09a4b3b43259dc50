package org.tiltbench.validation.internal.plugins;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Relaxation;
import org.tiltbench.validation.SamplerPlugin;
import org.tiltbench.validation.internal.samplers.RunsEntry;
import org.tiltbench.validation.plugin.AlgorithmPlugin;
import org.tiltbench.validation.plugin.Parameter;
import org.tiltbench.validation.plugin.Values;

/** A {@link SamplerPlugin} as the general kind of plug-in. */
public record PsiAlgorithm(SamplerPlugin plugin) implements AlgorithmPlugin<MarkovSystem> {
  @Override
  public String name() {
    return plugin.name();
  }

  @Override
  public String summary() {
    return "The sampler " + plugin.getClass().getName() + ", from a plug-in.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RunsEntry.DURATION);
  }

  @Override
  public Class<MarkovSystem> kind() {
    return MarkovSystem.class;
  }

  @Override
  public Set<Class<? extends Question>> questions() {
    return Set.of(Question.Psi.class, Question.FiniteTimePsi.class);
  }

  @Override
  public boolean runsOn(MarkovSystem system) {
    return plugin.runsOn(system);
  }

  @Override
  public double tolerance() {
    return plugin.tolerance();
  }

  @Override
  public double allowance() {
    return plugin.allowance();
  }

  @Override
  public Sampler<MarkovSystem> sampler(Values settings) {
    OptionalDouble given =
        !settings.isAuto("duration")
            ? OptionalDouble.of(settings.number("duration"))
            : OptionalDouble.empty();
    given.ifPresent(time -> Require.time("duration", time));
    return (system, question, run) -> {
      double lambda = question.tilts().get(0);
      SamplerPlugin.Result result;
      if (Double.isFinite(question.time())) {
        Require.noDuration(given);
        result = plugin.finiteTime(system, lambda, question.time(), run);
      } else {
        double duration = given.orElseGet(() -> Relaxation.WANTED * system.relaxationTime());
        result = plugin.limit(system, lambda, 2 * Clocks.nearest(system, duration / 2), run);
      }
      return List.of(
          new Estimate(
              lambda,
              result.psi(),
              result.stderr(),
              new Cost(result.moves(), 0),
              Diagnostics.builder().build()));
    };
  }
}
