package org.tiltbench.validation.internal.samplers;

import java.util.List;
import java.util.stream.Stream;
import org.tiltbench.samplers.cloning.CloningSettings;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.plugin.Parameter;

/** The settings of a population, with a guide or without. */
final class CloningParameters {
  /** Sixteen populations of a hundred. */
  static final double FEWEST_PATHS = 1600;

  static final List<Parameter> POPULATION =
      List.of(
          new Parameter("resampling", "systematic", "systematic, multinomial or rounding"),
          Parameter.auto("walkers", "the size of a population"),
          Parameter.auto("interval", "the time between selections"),
          Parameter.auto("duration", "the length of a run for the long-time limit"),
          Parameter.auto("populations", "independent populations for a finite time"),
          Parameter.auto("window", "how far back F_i and N_c look; auto is the observation time"));

  private CloningParameters() {}

  static Parameter[] between(Parameter first, Parameter... last) {
    return Stream.of(List.of(first), POPULATION, List.of(last))
        .flatMap(List::stream)
        .toArray(Parameter[]::new);
  }

  static CloningSettings read(Arguments given, double time) {
    CloningSettings settings =
        new CloningSettings()
            .resampling(given.constant("resampling", Resampling.class))
            .window(given.optionalNumber("window").orElse(time));
    given.optionalCount("walkers").ifPresent(settings::walkers);
    given.optionalCount("populations").ifPresent(settings::populations);
    given.optionalNumber("interval").ifPresent(settings::interval);
    given.optionalNumber("duration").ifPresent(settings::duration);
    return settings;
  }
}
