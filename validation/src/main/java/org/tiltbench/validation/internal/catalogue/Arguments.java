package org.tiltbench.validation.internal.catalogue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.tiltbench.samplers.BadInputException;

/** A choice's changes over its defaults. This is where text ends and typed values begin. */
final class Arguments {
  private final Map<String, String> values = new HashMap<>();

  Arguments(Choice choice, List<Parameter> parameters) {
    parameters.forEach(parameter -> values.put(parameter.name(), parameter.preset()));
    choice
        .changes()
        .forEach(
            (name, value) -> {
              Typed.choose(choice.name() + " parameter", name, parameters, Parameter::name);
              values.put(name, value);
            });
  }

  boolean isGiven(String name) {
    return !text(name).equals(Parameter.AUTO);
  }

  double number(String name) {
    return Typed.number(name, text(name));
  }

  OptionalDouble optionalNumber(String name) {
    return isGiven(name) ? OptionalDouble.of(number(name)) : OptionalDouble.empty();
  }

  long whole(String name) {
    return Typed.whole(name, text(name));
  }

  int count(String name) {
    long value = whole(name);
    if (value != (int) value) {
      throw new BadInputException(name + " is far out of range: " + text(name));
    }
    return (int) value;
  }

  boolean flag(String name) {
    return Typed.choose(name + " value", text(name), List.of(true, false), String::valueOf);
  }

  String word(String name, List<String> options) {
    return Typed.choose(name, text(name), options, word -> word);
  }

  <E extends Enum<E>> E constant(String name, Class<E> type) {
    return Typed.constant(name, text(name), type);
  }

  private String text(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }
}
