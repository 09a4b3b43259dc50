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

/** What a benchmark measures. Two results are compared only if their subjects agree. */
public record Subject(String benchmark, Map<String, String> params, String mode, int threads) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?[0-9]{1,50}([.,][0-9]{1,50})?([eE][-+]?[0-9]{1,3})?");

  public Subject {
    params = Collections.unmodifiableSortedMap(new TreeMap<>(params));
  }

  /** Without what a spreadsheet or another machine changes: 0,50 for 0.5, TRUE, and the threads. */
  public Subject loosely() {
    Map<String, String> loose = new TreeMap<>();
    params.forEach(
        (name, value) -> loose.put(name.toLowerCase(Locale.ROOT), loosely(value.strip())));
    loose.values().removeIf(String::isEmpty);
    return new Subject(benchmark, loose, mode, 1);
  }

  private static String loosely(String value) {
    return NUMBER.matcher(value).matches()
        ? new BigDecimal(value.replace(',', '.')).stripTrailingZeros().toString()
        : value.toLowerCase(Locale.ROOT);
  }

  public Subject without(String... names) {
    Map<String, String> rest = new TreeMap<>(params);
    rest.keySet().removeAll(Set.of(names));
    return new Subject(benchmark, rest, mode, threads);
  }

  /** The parameters on one line, with the threads if there are several. */
  public String settings() {
    return Stream.concat(
            params.entrySet().stream().map(Object::toString),
            threads == 1 ? Stream.of() : Stream.of("threads=" + threads))
        .collect(Collectors.joining(" "));
  }

  /** The class and the method, without the package. */
  public String shortName() {
    return benchmark.substring(benchmark.lastIndexOf('.', benchmark.lastIndexOf('.') - 1) + 1);
  }

  public String label() {
    return (benchmark + " " + settings()).strip() + " (" + mode + ")";
  }
}
