package org.tiltbench.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.reports.internal.gate.Gate;
import org.tiltbench.reports.internal.gate.Rules;
import picocli.CommandLine.Option;

/** The options of the regression gate. */
public final class Gating {
  @Option(
      names = "--threshold",
      paramLabel = "SIZE",
      description = "A smaller rise in cost is no regression: 5%% (the default), or 0.05.")
  private @Nullable String threshold;

  @Option(
      names = "--allow-missing",
      description =
          "A benchmark or check that vanished does not fail the gate. One that crashed still does.")
  private boolean allowMissing;

  public boolean given() {
    return threshold != null || allowMissing;
  }

  public Rules rules() {
    return new Rules(
        threshold == null ? Rules.USUAL.threshold() : Fractions.of("--threshold", threshold),
        allowMissing);
  }

  /** Tells what the gate found, and gives the exit code. */
  public static int announce(Gate gate, Console console) {
    gate.warnings().forEach(warning -> console.say("Warning: " + warning));
    console.say(gate.summary());
    return ExitCode.of(gate.standing());
  }
}
