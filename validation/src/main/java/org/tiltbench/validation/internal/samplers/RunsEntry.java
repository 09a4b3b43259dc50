package org.tiltbench.validation.internal.samplers;

import java.util.OptionalLong;
import org.tiltbench.samplers.importance.RunSizes;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.plugin.Parameter;

/** What the two samplers that make independent runs have in common. */
public abstract class RunsEntry extends SamplerEntry {
  static final Parameter RUNS =
      Parameter.auto("runs", "paths to simulate, rounded up to 32 equal batches");
  public static final Parameter DURATION =
      Parameter.auto("duration", "the length of a path for the long-time limit");

  RunsEntry(String name, String summary, Parameter... parameters) {
    super(name, summary, parameters);
  }

  static RunSizes sizes(Arguments given) {
    return new RunSizes(runs(given), given.optionalNumber("duration"));
  }

  static OptionalLong runs(Arguments given) {
    return given.isGiven("runs") ? OptionalLong.of(given.whole("runs")) : OptionalLong.empty();
  }

  @Override
  public boolean separatesTilts(Choice sampler) {
    return true;
  }
}
