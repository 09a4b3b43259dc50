package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import org.tiltbench.samplers.cloning.CloningSettings;
import org.tiltbench.samplers.cloning.Resampling;

/** The settings of a population, with a guide or without. */
final class CloningParameters {
  static final List<Parameter> POPULATION =
      List.of(
          new Parameter("resampling", "systematic", "systematic, multinomial or rounding"),
          new Parameter("walkers", Parameter.AUTO, "the size of a population"),
          new Parameter("interval", Parameter.AUTO, "the time between selections"),
          new Parameter("duration", Parameter.AUTO, "the length of a run for the long-time limit"),
          new Parameter("populations", Parameter.AUTO, "independent populations for a finite time"),
          new Parameter(
              "window",
              Parameter.AUTO,
              "how far back F_i and N_c look; auto is the observation time"));

  private CloningParameters() {}

  static CloningSettings read(Arguments given, Problem problem) {
    CloningSettings settings =
        new CloningSettings()
            .resampling(given.constant("resampling", Resampling.class))
            .window(given.optionalNumber("window").orElse(problem.time()));
    if (given.isGiven("walkers")) {
      settings.walkers(given.count("walkers"));
    }
    if (given.isGiven("populations")) {
      settings.populations(given.count("populations"));
    }
    given.optionalNumber("interval").ifPresent(settings::interval);
    given.optionalNumber("duration").ifPresent(settings::duration);
    return settings;
  }
}
