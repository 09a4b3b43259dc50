package org.tiltbench.reports.internal.gate;

import java.util.List;
import java.util.Locale;
import org.tiltbench.reports.internal.text.Table;

/**
 * A user's choice for the rows that a pattern picks.
 *
 * @param threshold as a fraction, for that kind alone
 */
public record Rule(Kind kind, Selector selector, double threshold) {
  public enum Kind {
    INCLUDE,
    EXCLUDE,
    LOWER,
    HIGHER,
    THRESHOLD
  }

  public Rule(Kind kind, Selector selector) {
    this(kind, selector, 0);
  }

  /** As it is given on the command line. */
  List<String> words() {
    String word = kind.name().toLowerCase(Locale.ROOT);
    return switch (kind) {
      case INCLUDE, EXCLUDE -> List.of("--" + word, selector.toString());
      case LOWER, HIGHER -> List.of("--direction", selector + "=" + word);
      case THRESHOLD -> List.of("--threshold", selector + "=" + percent(threshold));
    };
  }

  static String percent(double fraction) {
    return Table.rounded(100 * fraction, 6) + "%";
  }
}
