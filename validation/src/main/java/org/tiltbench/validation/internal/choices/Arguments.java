package org.tiltbench.validation.internal.choices;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.plugin.Parameter;
import org.tiltbench.validation.plugin.Values;

/** A choice's changes over its defaults. This is where text ends and typed values begin. */
public final class Arguments implements Values {
  private final Map<String, String> values = new HashMap<>();

  public Arguments(Choice choice, List<Parameter> parameters) {
    parameters.forEach(parameter -> values.put(parameter.name(), parameter.preset()));
    choice
        .changes()
        .forEach(
            (name, value) -> {
              Typed.choose(choice.name() + " parameter", name, parameters, Parameter::name);
              values.put(name, value);
            });
  }

  @Override
  public boolean isAuto(String name) {
    return text(name).equals(Parameter.AUTO);
  }

  public boolean isGiven(String name) {
    return !isAuto(name);
  }

  @Override
  public double number(String name) {
    return Typed.number(name, text(name));
  }

  public OptionalDouble optionalNumber(String name) {
    return isGiven(name) ? OptionalDouble.of(number(name)) : OptionalDouble.empty();
  }

  public long whole(String name) {
    return Typed.whole(name, text(name));
  }

  @Override
  public int count(String name) {
    long value = whole(name);
    if (value != (int) value) {
      throw new BadInputException(name + " is far out of range: " + text(name));
    }
    return (int) value;
  }

  @Override
  public boolean flag(String name) {
    return Typed.choose(name + " value", text(name), List.of(true, false), String::valueOf);
  }

  @Override
  public String word(String name, List<String> options) {
    return Typed.choose(name, text(name), options, word -> word);
  }

  public <E extends Enum<E>> E constant(String name, Class<E> type) {
    return Typed.constant(name, text(name), type);
  }

  private String text(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }

  public OptionalInt optionalCount(String name) {
    return isGiven(name) ? OptionalInt.of(count(name)) : OptionalInt.empty();
  }

  /** An observation time. */
  public double time(String name) {
    Require.time(name, number(name));
    return number(name);
  }
}
