package org.tiltbench.validation.internal.plugins;

import java.util.stream.Stream;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.tables.TableProblems;
import org.tiltbench.validation.plugin.Parameter;
import org.tiltbench.validation.plugin.ProblemPlugin;

/** A user's family of problems in Java. */
final class PluginProblem extends ProblemEntry {
  private final ProblemPlugin plugin;

  PluginProblem(ProblemPlugin plugin) {
    super(
        plugin.name(),
        plugin.summary(),
        Stream.concat(
                plugin.parameters().stream(), Stream.of(TableProblems.BIN, TableProblems.TIME))
            .toArray(Parameter[]::new));
    this.plugin = plugin;
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    Draft draft = new Draft(choice.name());
    plugin.define(given, draft);
    return draft.problem(choice, given);
  }
}
