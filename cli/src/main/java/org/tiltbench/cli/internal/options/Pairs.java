package org.tiltbench.cli.internal.options;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Choice;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that select problems and samplers. */
public final class Pairs {
  @Option(
      names = "--problem",
      paramLabel = "NAME",
      description = "Only these problems or model files, with commas between them.")
  private List<String> problems = new ArrayList<>();

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUE",
      description =
          "Changes a parameter of those problems. For bench, a,b,c or from:to:step is a sweep.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--sampler",
      split = ",",
      paramLabel = "NAME",
      description = "Only these samplers.")
  private List<String> samplers = new ArrayList<>();

  @Mixin private EventOptions events = new EventOptions();

  boolean given() {
    return !(problems.isEmpty() && changes.isEmpty() && samplers.isEmpty()) || events.given();
  }

  public Selection selection() {
    if (!events.given()) {
      return Selection.of(names(), changes, samplers);
    }
    if (problems.isEmpty()) {
      throw new BadInputException("an event needs --problem");
    }
    return Selection.of(List.of(), List.of(), samplers)
        .withProblems(
            names().stream()
                .distinct()
                .flatMap(name -> events.on(Choice.of(name, changes)).stream())
                .map(Catalogue::problem)
                .toList());
  }

  /** Of each problem that is named. */
  List<Sweep> sweeps() {
    return names().stream()
        .distinct()
        .map(name -> Sweep.of(events.on(Choice.of(name, changes))))
        .toList();
  }

  /** With each problem at every value of its swept parameters. */
  Selection swept() {
    return problems.isEmpty()
        ? selection()
        : Selection.of(List.of(), List.of(), samplers)
            .withProblems(sweeps().stream().flatMap(sweep -> sweep.problems().stream()).toList());
  }

  List<String> names() {
    // A comma may also be part of a path.
    return problems.stream()
        .flatMap(name -> new File(name).isFile() ? Stream.of(name) : Stream.of(name.split(",", -1)))
        .toList();
  }
}
