package org.tiltbench.cli.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.importance.Direct;
import org.tiltbench.samplers.importance.RunSizes;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.validation.plugin.AlgorithmPlugin;
import org.tiltbench.validation.plugin.Parameter;
import org.tiltbench.validation.plugin.Values;

/** Direct sampling under another name, with its answers multiplied by a setting. */
public final class ToySampler implements AlgorithmPlugin<MarkovSystem> {
  @Override
  public String name() {
    return "toy-sampler";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.auto("duration", "the length of a path"),
        Parameter.of("factor", 1, "what every answer is multiplied by"));
  }

  @Override
  public Class<MarkovSystem> kind() {
    return MarkovSystem.class;
  }

  @Override
  public Set<Class<? extends Question>> questions() {
    return Set.of(Question.Psi.class, Question.FiniteTimePsi.class, Question.Tail.class);
  }

  /** The diffusions are left out only because they take long. */
  @Override
  public boolean runsOn(MarkovSystem system) {
    return system.steerable() && !system.continuous();
  }

  @Override
  public double tolerance() {
    return 0.2;
  }

  @Override
  public Sampler<MarkovSystem> sampler(Values settings) {
    double factor = settings.number("factor");
    RunSizes sizes =
        new RunSizes(
            OptionalLong.empty(),
            !settings.isAuto("duration")
                ? OptionalDouble.of(settings.number("duration"))
                : OptionalDouble.empty());
    return (system, question, run) ->
        new Direct(sizes)
            .estimate(system, question, run).stream()
                .map(
                    e ->
                        new Estimate(
                            e.at(), factor * e.value(), e.stderr(), e.cost(), e.diagnostics()))
                .toList();
  }
}
