package org.tiltbench.reports.internal.gate;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltbench.reports.internal.jmh.Subject;

/** Picks rows of a comparison: NAME[PARAM=VALUE,…]:METRIC, of which each part may be left out. */
public final class Selector {
  private static final int LONGEST = 500;
  private static final Pattern FORM = Pattern.compile("([^\\[\\]:]*)(?:\\[(.*)])?(?::(.+))?");

  private final String text;
  private final String name;
  private final Map<String, String> params;
  private final String metric;

  private Selector(String text, String name, Map<String, String> params, String metric) {
    this.text = text;
    this.name = name;
    this.params = params;
    this.metric = metric;
  }

  /** Empty if the text is no pattern. */
  public static Optional<Selector> parse(String typed) {
    String text = typed.strip();
    Matcher form = FORM.matcher(text);
    if (text.isEmpty() || text.length() > LONGEST || !form.matches()) {
      return Optional.empty();
    }
    Map<String, String> params = new HashMap<>();
    if (form.group(2) != null) {
      for (String pair : form.group(2).split(",(?=[^,=]*=)", -1)) {
        String[] sides = pair.split("=", 2);
        if (sides.length < 2) {
          return Optional.empty();
        }
        params.put(sides[0].strip(), sides[1].strip());
      }
    }
    String metric = form.group(3) == null ? "" : form.group(3).replace("·", "").strip();
    return Optional.of(new Selector(text, form.group(1).strip(), params, metric));
  }

  /** A name alone may be a secondary metric's. It is never the score's, which *core* would fit. */
  boolean matches(Subject subject, String measured) {
    boolean named =
        name.isEmpty()
            || fits("*." + name + ".*", "." + subject.benchmark() + ".")
            || (metric.isEmpty()
                && !measured.equals(Difference.SCORE)
                && fitsMetric(name, measured));
    return named
        && (metric.isEmpty() || fitsMetric(metric, measured))
        && params.entrySet().stream()
            .allMatch(
                each ->
                    value(subject, each.getKey())
                        .filter(v -> fits(each.getValue(), v))
                        .isPresent());
  }

  private static Optional<String> value(Subject subject, String param) {
    return Optional.ofNullable(subject.params().get(param))
        .or(
            () ->
                switch (param) {
                  case "mode" -> Optional.of(subject.mode());
                  case "threads" -> Optional.of(Integer.toString(subject.threads()));
                  case "variant" -> Optional.of(subject.variant());
                  default -> Optional.empty();
                });
  }

  /** In a group, a percentile's name starts with that of its method. */
  private static boolean fitsMetric(String glob, String measured) {
    return fits(glob, measured) || fits(glob, measured.substring(measured.lastIndexOf(':') + 1));
  }

  /**
   * A star stands for any text. Each piece between stars takes its first place, so none is retried.
   */
  private static boolean fits(String glob, String text) {
    int star = glob.indexOf('*');
    if (star < 0 || !text.regionMatches(0, glob, 0, star)) {
      return glob.equals(text);
    }
    int at = star;
    for (int next = glob.indexOf('*', star + 1); next >= 0; next = glob.indexOf('*', star + 1)) {
      int found = text.indexOf(glob.substring(star + 1, next), at);
      if (found < 0) {
        return false;
      }
      at = found + next - star - 1;
      star = next;
    }
    String end = glob.substring(star + 1);
    return text.length() - end.length() >= at && text.endsWith(end);
  }

  @Override
  public String toString() {
    return text;
  }
}
