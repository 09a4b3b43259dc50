package org.tiltbench.results.internal.stored;

import java.util.ArrayList;
import java.util.List;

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
}
