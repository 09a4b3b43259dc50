package org.tiltbench.validation.plugin;

import java.util.List;

/**
 * What {@code list} shows of a plug-in. Name the class in {@code META-INF/services/} under the name
 * of {@link ProblemPlugin} or {@link AlgorithmPlugin}, and give its jar to {@code --classpath}. Its
 * methods are called from several threads at once.
 */
public interface Plugin {
  /** Letters, digits and hyphens. */
  String name();

  /** One sentence. */
  default String summary() {
    return "The class " + getClass().getName() + ", from a plug-in.";
  }

  default List<Parameter> parameters() {
    return List.of();
  }
}
