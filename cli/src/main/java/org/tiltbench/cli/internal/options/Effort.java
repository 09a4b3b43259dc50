package org.tiltbench.cli.internal.options;

import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.choices.Typed;
import picocli.CommandLine.Option;

/** The options that say how a simulation is run. */
public final class Effort {

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The root of all randomness (default 1).")
  public long seed = 1;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "quick (the default), ci or paper.")
  public Profile profile = Profile.QUICK;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads (default: all cores). No number depends on it; benchmarks use one.")
  public int threads = Runtime.getRuntime().availableProcessors();

  public Provenance provenance() {
    return Provenance.now(seed, Typed.nameOf(profile));
  }
}
