package org.tiltbench.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.tiltbench.validation.internal.catalogue.Selection;
import picocli.CommandLine.Option;

/** The options that select problems and samplers. */
final class Pairs {
  @Option(
      names = "--problem",
      split = ",",
      paramLabel = "NAME",
      description = "Only these problems.")
  private List<String> problems = new ArrayList<>();

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUE",
      description = "Changes a parameter of those problems.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--sampler",
      split = ",",
      paramLabel = "NAME",
      description = "Only these samplers.")
  private List<String> samplers = new ArrayList<>();

  boolean given() {
    return !(problems.isEmpty() && changes.isEmpty() && samplers.isEmpty());
  }

  Selection selection() {
    return Selection.of(problems, changes, samplers);
  }
}
