package org.tiltbench.reports.internal.page;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.results.internal.stored.Labels;

/**
 * Problems or benchmarks that differ only in the number given to one parameter.
 *
 * @param rest what they have in common
 * @param values the parameter's value under each of their names
 */
record Swept(String parameter, String rest, Map<String, Double> values) {
  /** Values that span more than this lie on a logarithmic axis. */
  private static final double WIDE = 20;

  /** Among the labels of problems. */
  static List<Swept> among(Stream<String> labels) {
    return among(labels, Labels::name, Labels::changes);
  }

  static List<Swept> among(
      Stream<String> names,
      UnaryOperator<String> family,
      Function<String, Map<String, String>> parameters) {
    Map<List<String>, Map<String, Double>> found = new LinkedHashMap<>();
    names
        .distinct()
        .forEach(
            name -> {
              Map<String, String> all = parameters.apply(name);
              all.forEach(
                  (parameter, value) ->
                      Labels.number(value)
                          .ifPresent(
                              number -> {
                                String rest =
                                    Stream.concat(
                                            Stream.of(family.apply(name)),
                                            all.entrySet().stream()
                                                .filter(other -> !other.getKey().equals(parameter))
                                                .map(Object::toString))
                                        .collect(Collectors.joining(" "));
                                found
                                    .computeIfAbsent(
                                        List.of(parameter, rest), unused -> new LinkedHashMap<>())
                                    .put(name, number);
                              }));
            });
    return found.entrySet().stream()
        .filter(each -> Set.copyOf(each.getValue().values()).size() > 1)
        .map(each -> new Swept(each.getKey().get(0), each.getKey().get(1), each.getValue()))
        .toList();
  }

  static boolean wide(Collection<Double> values) {
    return Collections.min(values) > 0 && Collections.max(values) > WIDE * Collections.min(values);
  }

  String axis() {
    return (wide(values.values()) ? "log₁₀ " : "") + parameter;
  }

  double place(String name) {
    double value = Objects.requireNonNull(values.get(name));
    return wide(values.values()) ? Math.log10(value) : value;
  }
}
