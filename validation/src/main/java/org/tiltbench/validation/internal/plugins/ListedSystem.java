package org.tiltbench.validation.internal.plugins;

import java.util.List;
import java.util.function.Supplier;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.validation.SystemPlugin;
import org.tiltbench.validation.plugin.Definition;
import org.tiltbench.validation.plugin.ProblemPlugin;
import org.tiltbench.validation.plugin.Values;

/** A {@link SystemPlugin} as the general kind of plug-in. */
record ListedSystem(SystemPlugin plugin, Supplier<List<Transition>> transitions)
    implements ProblemPlugin {
  ListedSystem(SystemPlugin plugin) {
    this(plugin, new Lazy<>(plugin::transitions));
  }

  @Override
  public String name() {
    return plugin.name();
  }

  @Override
  public String summary() {
    return "The system " + plugin.getClass().getName() + ", from a plug-in.";
  }

  @Override
  public void define(Values values, Definition problem) {
    plugin.simulation().ifPresent(problem::simulation);
    if (!transitions.get().isEmpty()) {
      problem.chain(transitions.get(), plugin::dwell, plugin.discreteClock());
    }
  }
}
