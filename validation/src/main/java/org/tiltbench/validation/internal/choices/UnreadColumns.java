package org.tiltbench.validation.internal.choices;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Warns of the columns of a file that nothing reads, since a misspelt title changes the answer. */
public final class UnreadColumns {
  private static final int MOST_NAMED = 10;

  private UnreadColumns() {}

  /**
   * One for each title that looks misspelt, and one for the rest.
   *
   * @param absent the titles that would have been read, and that the file does not have
   */
  public static List<String> warnings(Path file, List<String> unread, List<String> absent) {
    List<String> warnings = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (String title : unread) {
      absent.stream()
          .filter(name -> resembles(title.toLowerCase(Locale.ROOT), name))
          .findFirst()
          .ifPresentOrElse(
              name ->
                  warnings.add(
                      file
                          + ": the column '"
                          + title
                          + "' is not read; did you mean '"
                          + name
                          + "'?"),
              () -> others.add("'" + title + "'"));
    }
    if (!others.isEmpty()) {
      warnings.add(
          file
              + (others.size() == 1 ? ": the column " : ": the columns ")
              + String.join(", ", others.subList(0, Math.min(MOST_NAMED, others.size())))
              + (others.size() > MOST_NAMED ? " and others" : "")
              + (others.size() == 1 ? " is" : " are")
              + " not read"
              + (absent.isEmpty()
                  ? ""
                  : "; the file could also have " + String.join(", ", absent)));
    }
    return warnings;
  }

  private static boolean resembles(String title, String name) {
    return name.length() == 1
        ? title.matches("(.*[^\\p{L}]|d|δ)?" + name + "([^\\p{L}].*|s)?")
        : title.contains(name) || new LevenshteinDistance(2).apply(title, name) >= 0;
  }
}
