package org.tiltbench.validation.internal.samplers;

import java.util.OptionalDouble;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.noise.NoiseProgram;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.plugin.Parameter;

/** What the two chains over a program's uniform numbers have in common. */
public abstract class NoiseEntry extends SamplerEntry {
  static final Parameter DURATION =
      Parameter.auto(
          "duration", "the program's time for the long-time limit; auto is the observation time");

  NoiseEntry(String name, String summary, Parameter... parameters) {
    super(name, summary, parameters);
  }

  abstract Sampler<NoiseProgram> sampler(Arguments given, OptionalDouble duration);

  @Override
  public double appetite(Problem problem) {
    return 0.6;
  }

  @Override
  public boolean runsOn(Model model) {
    return model instanceof NoiseProgram;
  }

  @Override
  protected Driver driver(Model model, double time, Arguments given) {
    OptionalDouble chosen = given.optionalNumber("duration");

    Sampler<NoiseProgram> limit = sampler(given, OptionalDouble.of(chosen.orElse(time)));
    Sampler<NoiseProgram> finite = sampler(given, chosen);
    return (question, run) ->
        (question instanceof Question.Psi ? limit : finite)
            .estimate((NoiseProgram) model, question, run);
  }
}
