package org.tiltbench.validation.internal.choices;

import java.util.List;
import java.util.Map;
import org.tiltbench.validation.plugin.Parameter;

/** What {@code list} shows of a problem or a sampler. */
public abstract class Entry {
  private final String name;
  private final String summary;
  private final List<Parameter> parameters;

  protected Entry(String name, String summary, List<Parameter> parameters) {
    this.name = name;
    this.summary = summary;
    this.parameters = parameters;
  }

  public final String name() {
    return name;
  }

  public String summary() {
    return summary;
  }

  public final List<Parameter> parameters() {
    return parameters;
  }

  public final boolean has(String parameter) {
    return parameters.stream().anyMatch(each -> each.name().equals(parameter));
  }

  /** With nothing changed. */
  public final Choice choice() {
    return new Choice(name, Map.of());
  }

  public final Arguments arguments(Choice choice) {
    return new Arguments(choice, parameters);
  }
}
