package org.tiltbench.reports.internal.jmh;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit of JMH's, reduced so that 1 us/op and 1000 ns/op are equal.
 *
 * @param dimension {@link #TIME} for a time per operation and for its inverse; else the unit itself
 * @param size what one of it is in ns/op, or if {@code inverse} in ops/ns
 */
public record Unit(String dimension, double size, boolean inverse) {
  private static final String TIME = "ns/op";
  private static final Pattern FORM = Pattern.compile("ops/(\\S+)|(\\S+)/op");
  private static final Map<String, Double> NANOSECONDS =
      Map.ofEntries(
          Map.entry("ns", 1.0),
          Map.entry("nsec", 1.0),
          Map.entry("us", 1e3),
          Map.entry("usec", 1e3),
          Map.entry("\u00B5s", 1e3),
          Map.entry("\u03BCs", 1e3),
          Map.entry("ms", 1e6),
          Map.entry("msec", 1e6),
          Map.entry("s", 1e9),
          Map.entry("sec", 1e9),
          Map.entry("min", 60e9),
          Map.entry("hr", 3600e9),
          Map.entry("day", 86400e9));

  public static Unit of(String text) {
    Matcher form = FORM.matcher(text.toLowerCase(Locale.ROOT));
    if (form.matches()) {
      boolean inverse = form.group(1) != null;
      Double span = NANOSECONDS.get(form.group(inverse ? 1 : 2));
      if (span != null) {
        return new Unit(TIME, inverse ? 1 / span : span, inverse);
      }
    }
    return new Unit(text, 1, false);
  }

  /** A primary score, whose unit old versions of JMH give as a bare time in single-shot mode. */
  public static String ofScore(String text) {
    return NANOSECONDS.containsKey(text) ? text + "/op" : text;
  }

  public boolean isTime() {
    return dimension.equals(TIME);
  }

  /** Whether it counts something for each operation, so that it is known which way is better. */
  public boolean isCost() {
    return dimension.endsWith("/op");
  }

  /** A value as a cost, of which less is better: for a time, in ns/op. */
  public double cost(double value) {
    return inverse ? 1 / (value * size) : value * size;
  }

  /** A value in another unit of the same dimension. */
  public double convert(double value, Unit other) {
    return inverse == other.inverse ? value * (size / other.size) : 1 / (value * size * other.size);
  }
}
