package org.tiltbench.reports.internal.jmh;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.text.TextFile;

/** Reads JMH's JSON, one benchmark at a time. */
final class JmhJson {
  private final TextFile file;
  private final long line;
  private final JsonNode entry;
  private final String name;

  private JmhJson(TextFile file, long line, JsonNode entry) {
    this.file = file;
    this.line = line;
    this.entry = entry;
    name = entry.path("benchmark").asText();
  }

  static List<JmhResult> read(TextFile file) {
    List<JmhResult> results = new ArrayList<>();
    JsonFiles.forEachObject(
        file,
        "JMH result",
        (entry, line) -> {
          if (results.size() == JmhFiles.MOST_BENCHMARKS) {
            throw file.refusal(
                line, "more than the limit of " + JmhFiles.MOST_BENCHMARKS + " benchmarks");
          }
          results.add(new JmhJson(file, line, entry).result());
        });
    if (results.isEmpty()) {
      throw file.refusal(1, "the list of benchmarks is empty");
    }
    return results;
  }

  private JmhResult result() {
    if (!entry.path("benchmark").isTextual() || name.isBlank()) {
      throw file.refusal(line, "not a JMH result: an entry names no benchmark");
    }
    Map<String, String> params = new TreeMap<>();
    entry.path("params").forEachEntry((key, value) -> params.put(key, value.asText()));
    Map<String, Metric> secondary = new TreeMap<>();
    entry
        .path("secondaryMetrics")
        .forEachEntry(
            (key, value) ->
                secondary.put(
                    JmhFiles.metricName(name, key),
                    metric(value, value.path("scoreUnit").asText().strip())));
    JsonNode primary = entry.path("primaryMetric");
    JmhResult result =
        new JmhResult(
            new Subject(
                name, params, entry.path("mode").asText().strip(), entry.path("threads").asInt(1)),
            entry.path("forks").asInt(1),
            jvm(),
            metric(primary, Unit.ofScore(primary.path("scoreUnit").asText().strip())),
            secondary);
    JmhFiles.flaw(result)
        .ifPresent(
            flaw -> {
              throw file.refusal(line, flaw);
            });
    return result;
  }

  private String jvm() {
    return Stream.concat(
            Stream.of(entry.path("vmName"), entry.path("jdkVersion")),
            entry.path("jvmArgs").valueStream())
        .map(JsonNode::asText)
        .collect(Collectors.joining(" "))
        .strip();
  }

  private Metric metric(JsonNode metric, String unit) {
    List<List<Double>> forks =
        Stream.concat(
                forks(metric.path("rawData"), this::number),
                forks(metric.path("rawDataHistogram"), this::histogramMean))
            .filter(fork -> !fork.isEmpty())
            .toList();
    return Metric.of(number(metric.path("score")), unit, forks);
  }

  private Stream<List<Double>> forks(JsonNode data, Function<JsonNode, Double> iteration) {
    // An iteration in which no operation ended has an empty histogram.
    return list(data)
        .map(
            fork ->
                list(fork).filter(one -> !one.isArray() || !one.isEmpty()).map(iteration).toList());
  }

  private Stream<JsonNode> list(JsonNode node) {
    if (!node.isArray() && !node.isMissingNode() && !node.isNull()) {
      throw file.refusal(line, name + " has raw data that is not a list for each fork");
    }
    return node.valueStream();
  }

  /** Of pairs of a value and its count. */
  private double histogramMean(JsonNode histogram) {
    double sum = 0;
    double count = 0;
    for (JsonNode pair : list(histogram).toList()) {
      sum += number(pair.path(0)) * number(pair.path(1));
      count += number(pair.path(1));
    }
    return sum / count;
  }

  /** JMH writes what is not finite as "NaN", "+INF" or "-INF". */
  private double number(JsonNode node) {
    try {
      return node.isNumber()
          ? node.doubleValue()
          : Double.parseDouble(node.asText().replace("INF", "Infinity"));
    } catch (NumberFormatException e) {
      throw file.refusal(
          line,
          name
              + (node.isMissingNode()
                  ? " lacks a score or a value"
                  : " has '" + node.asText() + "' where a number belongs"));
    }
  }
}
