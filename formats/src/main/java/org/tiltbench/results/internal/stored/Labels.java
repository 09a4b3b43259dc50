package org.tiltbench.results.internal.stored;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A name with its changes on one line, as in {@code sep-bulk sites=6}. A name with a blank or a
 * quote, such as a path, is quoted.
 */
public final class Labels {
  private Labels() {}

  public static String quoted(String name) {
    return name.contains(" ") || name.startsWith("'") ? "'" + name + "'" : name;
  }

  /** The name, and then each change. */
  public static List<String> words(String label) {
    int quote = label.startsWith("'") ? label.lastIndexOf('\'') : 0;
    List<String> words = new ArrayList<>(List.of(label.substring(quote).split(" ", -1)));
    if (quote > 0) {
      words.set(0, label.substring(1, quote));
    }
    return words;
  }

  /** The value of a change, if it is a number. */
  public static Optional<Double> number(String value) {
    return value.matches("[-+]?([0-9]{1,50}(\\.[0-9]{0,50})?|\\.[0-9]{1,50})([eE][-+]?[0-9]{1,2})?")
        ? Optional.of(Double.valueOf(value))
        : Optional.empty();
  }

  /** Without its changes. */
  public static String name(String label) {
    return words(label).get(0);
  }

  /** By name, in the label's order. */
  public static Map<String, String> changes(String label) {
    Map<String, String> changes = new LinkedHashMap<>();
    words(label).stream()
        .skip(1)
        .map(word -> word.split("=", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> changes.put(parts[0], parts[1]));
    return changes;
  }
}
