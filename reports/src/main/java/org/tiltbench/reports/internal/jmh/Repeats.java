package org.tiltbench.reports.internal.jmh;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.text.Groups;

/** Leaves one result for each subject, where a benchmark was run or stored several times. */
final class Repeats {
  private final List<Subject> pooled = new ArrayList<>();
  private final List<Subject> copied = new ArrayList<>();

  private Repeats() {}

  static JmhFiles.Reading resolve(List<JmhResult> all) {
    Repeats repeats = new Repeats();
    List<JmhResult> results =
        groups(all, JmhResult::subject)
            .flatMap(twins -> groups(toldApart(twins), JmhResult::subject))
            .map(repeats::pool)
            .toList();
    List<String> notices = new ArrayList<>();
    if (!repeats.pooled.isEmpty()) {
      notices.add("Repeated runs are pooled for " + Names.few(repeats.pooled) + ".");
    }
    if (!repeats.copied.isEmpty()) {
      notices.add("Copies of one run count once for " + Names.few(repeats.copied) + ".");
    }
    return new JmhFiles.Reading(results, notices);
  }

  private static <T> Stream<List<T>> groups(List<T> all, Function<T, Object> key) {
    return all.stream().collect(Groups.by(key)).values().stream();
  }

  /** Only what differs names a variant, since shared options often hold the path of a build. */
  private static List<JmhResult> toldApart(List<JmhResult> twins) {
    if (twins.size() == 1) {
      return twins;
    }
    Set<String> shared = new HashSet<>(traits(twins.get(0).setup()));
    twins.forEach(twin -> shared.retainAll(new HashSet<>(traits(twin.setup()))));
    return twins.stream()
        .map(
            twin ->
                twin.of(
                    twin.subject()
                        .withVariant(
                            traits(twin.setup()).stream()
                                .filter(trait -> !shared.contains(trait))
                                .collect(Collectors.joining(" ")))))
        .toList();
  }

  private static List<String> traits(Setup setup) {
    List<String> traits = new ArrayList<>();
    if (!setup.vm().isEmpty()) {
      traits.add("jvm=" + setup.vm());
    }
    if (setup.batch() > 1) {
      traits.add("batch=" + setup.batch());
    }
    if (setup.forks() == 0) {
      traits.add("forks=0");
    }
    setup.jvmArgs().forEach(argument -> traits.add("jvmArgs=" + argument));
    return traits;
  }

  private JmhResult pool(List<JmhResult> given) {
    if (given.size() == 1) {
      return given.get(0);
    }
    // A copy would narrow the interval without a new measurement.
    List<JmhResult> runs = groups(given, JmhResult::primary).map(same -> same.get(0)).toList();
    JmhResult first = runs.get(0);
    if (runs.size() < given.size()) {
      copied.add(first.subject());
    }
    if (runs.size() == 1) {
      return first;
    }
    pooled.add(first.subject());
    Map<String, List<Metric>> parts = new TreeMap<>();
    for (JmhResult run : runs) {
      run.secondary()
          .forEach((name, one) -> parts.computeIfAbsent(name, key -> new ArrayList<>()).add(one));
    }
    Map<String, Metric> secondary = new TreeMap<>();
    parts.forEach((name, metrics) -> secondary.put(name, joined(metrics)));
    return new JmhResult(
        first.subject(),
        first.setup().withForks(runs.stream().mapToInt(JmhResult::forks).sum()),
        joined(runs.stream().map(JmhResult::primary).toList()),
        secondary);
  }

  /** The mean and the spread of all iterations together, which summaries determine too. */
  private static Metric joined(List<Metric> given) {
    String unit = given.get(0).unit();
    List<Metric> parts =
        given.stream()
            .filter(part -> Unit.of(part.unit()).dimension().equals(Unit.of(unit).dimension()))
            .map(part -> part.in(unit))
            .toList();
    Function<Metric, Long> weight = part -> Math.max(1, part.iterations().count());
    long count = parts.stream().mapToLong(weight::apply).sum();
    double mean = parts.stream().mapToDouble(p -> weight.apply(p) * p.score()).sum() / count;
    if (parts.stream().allMatch(Metric::hasRawData)) {
      return Metric.of(mean, unit, parts.stream().flatMap(part -> part.forks().stream()).toList());
    }
    double squares = 0;
    for (Metric part : parts) {
      double n = weight.apply(part);
      squares += n * ((n - 1) * Math.pow(part.iterations().stderr(), 2));
      squares += n * Math.pow(part.score() - mean, 2);
    }
    return new Metric(
        mean, unit, List.of(), new Spread(count, Math.sqrt(squares / count / (count - 1.0))));
  }
}
