package org.tiltbench.reports.internal.jmh;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.text.Clip;

/** Dotted names for people: each as short as it can be while it differs from the others. */
public final class Names {
  private static final int MOST_PARTS = 20;
  private static final int MOST_NAMED = 3;
  private static final int LONGEST_NAMED = 200;

  private final Map<String, String> brief = new HashMap<>();

  /** Each name keeps at least its last {@code leastParts} parts. */
  public Names(Stream<String> names, int leastParts) {
    Set<String> left = names.collect(Collectors.toSet());
    for (int parts = leastParts; parts <= MOST_PARTS && !left.isEmpty(); parts++) {
      int kept = parts;
      Map<String, List<String>> sharing =
          left.stream().collect(Collectors.groupingBy(name -> ending(name, kept)));
      sharing.forEach(
          (ending, same) -> {
            if (same.size() == 1) {
              brief.put(same.get(0), ending);
            }
          });
      left = left.stream().filter(name -> !brief.containsKey(name)).collect(Collectors.toSet());
    }
  }

  /** The class and the method at least. */
  public static Names ofBenchmarks(Stream<Subject> subjects) {
    return new Names(subjects.map(Subject::benchmark), 2);
  }

  public String of(String name) {
    return brief.getOrDefault(name, name);
  }

  /** The last so many parts. */
  public static String ending(String name, int parts) {
    int dot = name.length();
    for (int i = 0; i < parts && dot >= 0; i++) {
      dot = name.lastIndexOf('.', dot - 1);
    }
    return name.substring(dot + 1);
  }

  /** The first few by name and the rest by number, for a message. */
  public static String few(List<Subject> subjects) {
    return fewOf(subjects.stream().map(Subject::label).toList());
  }

  public static String fewOf(List<String> names) {
    return names.stream()
            .limit(MOST_NAMED)
            .map(name -> Clip.to(LONGEST_NAMED, name))
            .collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
