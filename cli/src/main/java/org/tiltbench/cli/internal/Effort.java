package org.tiltbench.cli.internal;

import org.tiltbench.validation.internal.catalogue.Profile;
import org.tiltbench.validation.internal.catalogue.Typed;
import org.tiltbench.validation.internal.results.Provenance;
import picocli.CommandLine.Option;

/** The options that say how a simulation is run. */
final class Effort {

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The root of all randomness (default 1).")
  long seed = 1;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "quick (the default), ci or paper.")
  Profile profile = Profile.QUICK;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads (default: all cores). No number depends on it; benchmarks use one.")
  int threads = Runtime.getRuntime().availableProcessors();

  Provenance provenance() {
    return Provenance.now(seed, Typed.nameOf(profile));
  }
}
