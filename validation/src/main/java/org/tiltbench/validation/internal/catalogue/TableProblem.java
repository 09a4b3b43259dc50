package org.tiltbench.validation.internal.catalogue;

import java.io.File;
import java.util.List;
import org.tiltbench.samplers.ring.Clock;
import org.tiltbench.validation.internal.tables.Chain;
import org.tiltbench.validation.internal.tables.RateFile;
import org.tiltbench.validation.internal.tables.RateFiles;

/** A user's system as a CSV file of rates. Its name is the path. */
final class TableProblem extends ChainProblem {
  private final String path;

  TableProblem(String path) {
    this.path = path;
  }

  /** No problem's own name looks like this. */
  static boolean mayBe(String name) {
    return name.matches("(?s).*[./\\\\].*") || new File(name).isFile();
  }

  @Override
  public String name() {
    return path;
  }

  @Override
  public String summary() {
    Chain chain = RateFiles.read(path).chain(false);
    return "A rate table. States: "
        + chain.dwell().size()
        + "; transitions: "
        + chain.transitions().size()
        + ".";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter(
            "clock",
            Parameter.AUTO,
            "continuous or discrete; auto is discrete if the rates' column is named probability"),
        BIN,
        TIME);
  }

  @Override
  public Problem create(Choice choice) {
    Arguments given = new Arguments(choice, parameters());
    RateFile file = RateFiles.read(path);
    return problem(
        choice,
        given,
        file.chain(
            given.isGiven("clock")
                ? given.constant("clock", Clock.class) == Clock.DISCRETE
                : file.holdsProbabilities()));
  }
}
