package org.tiltbench.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.reports.internal.gate.Gate;
import org.tiltbench.reports.internal.gate.Rules;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.text.TextFile;
import picocli.CommandLine.Option;

/** The options of the regression gate. */
public final class Gating {
  @Option(
      names = "--threshold",
      paramLabel = "[PATTERN=]SIZE",
      description =
          "A smaller rise in cost is no regression: 5%% (the default), or 0.05. With a pattern, for its rows alone.")
  private List<String> thresholds = new ArrayList<>();

  @Option(
      names = "--include",
      paramLabel = "PATTERN",
      description =
          "Gate only these rows. A pattern is NAME[PARAM=VALUE]:METRIC, or any of its parts; * is any text.")
  private List<String> included = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "PATTERN",
      description = "Show these rows, and do not gate them.")
  private List<String> excluded = new ArrayList<>();

  @Option(
      names = "--direction",
      paramLabel = "PATTERN=WAY",
      description =
          "Gate a secondary metric, whose lower or higher values are better: misses=lower.")
  private List<String> directions = new ArrayList<>();

  @Option(
      names = "--percentiles",
      paramLabel = "LIST",
      description =
          "Gate these percentiles of sample mode, from the forks' own values in JSON: 50,99.")
  private List<String> percentiles = new ArrayList<>();

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description =
          "A file of the gate's options, one on each line. The command line comes after it.")
  private @Nullable Path file;

  @Option(
      names = "--allow-missing",
      description =
          "A benchmark or check that vanished does not fail the gate. A crash in tiltbench's own results still does."
              + " JMH leaves a crashed benchmark out, so other projects' files cannot show it.")
  private boolean allowMissing;

  public boolean given() {
    return allowMissing
        || file != null
        || !Stream.of(thresholds, included, excluded, directions, percentiles)
            .allMatch(List::isEmpty);
  }

  public Rules rules() {
    RuleReader reader = new RuleReader();
    if (file != null) {
      reader.read(TextFile.read(file));
    }
    thresholds.forEach(text -> reader.add(RuleReader.Word.THRESHOLD, text));
    included.forEach(text -> reader.add(RuleReader.Word.INCLUDE, text));
    excluded.forEach(text -> reader.add(RuleReader.Word.EXCLUDE, text));
    percentiles.forEach(text -> reader.add(RuleReader.Word.PERCENTILES, text));
    directions.forEach(text -> reader.add(RuleReader.Word.DIRECTION, text));
    if (allowMissing) {
      reader.add(RuleReader.Word.ALLOW_MISSING, "");
    }
    return reader.rules();
  }

  /** Tells what the gate found, and gives the exit code. */
  public static int announce(Gate gate, Console console) {
    gate.warnings().forEach(warning -> console.say("Warning: " + Table.oneLine(warning)));
    console.say(gate.summary());
    return ExitCode.of(gate.standing());
  }
}
