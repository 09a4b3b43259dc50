package org.tiltbench.validation;

import java.util.List;
import java.util.Optional;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.table.Transition;

/**
 * A Markov system. List the class in {@code
 * META-INF/services/org.tiltbench.validation.SystemPlugin} and give its jar to {@code --classpath}.
 * The exact answers come from its transitions.
 */
public interface SystemPlugin {
  /** Letters, digits and hyphens. */
  String name();

  /**
   * With states numbered from zero. A system too large to list gives none: it can then be sampled,
   * but not validated.
   */
  List<Transition> transitions();

  /** Whether the rates are probabilities in one step. */
  default boolean discreteClock() {
    return false;
  }

  /** What Q gains in a state in unit time, or in each step that starts there. */
  default double dwell(int state) {
    return 0;
  }

  /**
   * A simulation of its own, which validation then checks against the transitions. With none, they
   * are simulated.
   */
  default Optional<MarkovSystem> simulation() {
    return Optional.empty();
  }
}
