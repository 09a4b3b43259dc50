package org.tiltbench.reports.internal.jmh;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.results.internal.stored.JsonFiles;

/**
 * What a benchmark measures. Two results are compared only if their subjects agree.
 *
 * @param variant what tells it from other runs of the same in its file, such as a JVM's option
 */
public record Subject(
    String benchmark, Map<String, String> params, String mode, int threads, String variant) {
  /** A value that a table would not show as it is. */
  private static final Pattern UNCLEAR = Pattern.compile("^[\\s\\p{Z}]|[\\s\\p{Z}]$|\\p{Cc}");

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?[0-9]{1,50}([.,][0-9]{1,50})?([eE][-+]?[0-9]{1,3})?");

  public Subject {
    params = Collections.unmodifiableSortedMap(new TreeMap<>(params));
  }

  public Subject(String benchmark, Map<String, String> params, String mode, int threads) {
    this(benchmark, params, mode, threads, "");
  }

  Subject named(String name) {
    return new Subject(name, params, mode, threads, variant);
  }

  public Subject withVariant(String other) {
    return new Subject(benchmark, params, mode, threads, other);
  }

  /** With only the last so many parts of its name. */
  public Subject ending(int parts) {
    return named(Names.ending(benchmark, parts));
  }

  /** Without what a spreadsheet or another machine changes: 0,50 for 0.5, TRUE, and the threads. */
  public Subject loosely() {
    Map<String, String> loose = new TreeMap<>();
    params.forEach(
        (name, value) -> loose.put(name.toLowerCase(Locale.ROOT), loosely(value.strip())));
    loose.values().removeIf(String::isEmpty);
    return new Subject(benchmark, loose, mode, 1, variant);
  }

  private static String loosely(String value) {
    return NUMBER.matcher(value).matches()
        ? new BigDecimal(value.replace(',', '.')).stripTrailingZeros().toString()
        : value.toLowerCase(Locale.ROOT);
  }

  public Subject without(String... names) {
    Map<String, String> rest = new TreeMap<>(params);
    rest.keySet().removeAll(Set.of(names));
    return new Subject(benchmark, rest, mode, threads, variant);
  }

  /** The parameters on one line, with the threads if there are several. */
  public String settings() {
    return Stream.concat(
            params.entrySet().stream().map(each -> each.getKey() + "=" + shown(each.getValue())),
            Stream.of(threads == 1 ? "" : "threads=" + threads, variant))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static String shown(String value) {
    return UNCLEAR.matcher(value).find() ? JsonFiles.line(value) : value;
  }

  public String label() {
    return (benchmark + " " + settings()).strip() + " (" + mode + ")";
  }
}
