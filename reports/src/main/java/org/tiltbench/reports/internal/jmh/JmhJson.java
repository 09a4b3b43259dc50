package org.tiltbench.reports.internal.jmh;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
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
          JmhFiles.requireFew(file, line, results.size() + 1);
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
    entry
        .path("params")
        .properties()
        .forEach(each -> params.put(each.getKey(), each.getValue().asText()));
    Map<String, Metric> secondary = new TreeMap<>();
    for (Map.Entry<String, JsonNode> each : entry.path("secondaryMetrics").properties()) {
      secondary.put(
          JmhFiles.metricName(name, each.getKey()),
          metric(each.getValue(), each.getValue().path("scoreUnit").asText().strip()));
    }
    JsonNode primary = entry.path("primaryMetric");
    return JmhFiles.checked(
        file,
        line,
        new JmhResult(
            new Subject(
                name, params, entry.path("mode").asText().strip(), entry.path("threads").asInt(1)),
            setup(),
            metric(primary, Unit.ofScore(primary.path("scoreUnit").asText().strip())),
            secondary));
  }

  private Setup setup() {
    return new Setup(
        Setup.Form.JSON,
        entry.path("forks").asInt(1),
        entry.path("measurementBatchSize").asInt(0),
        (entry.path("vmName").asText() + " " + entry.path("jdkVersion").asText()).strip(),
        values(entry.path("jvmArgs")).map(JsonNode::asText).toList());
  }

  private Metric metric(JsonNode metric, String unit) {
    List<List<Double>> forks =
        Stream.concat(
                forks(metric.path("rawData"), this::number),
                forks(metric.path("rawDataHistogram"), this::histogramMean))
            .filter(fork -> !fork.isEmpty())
            .toList();
    double score = number(metric.path("score"));
    return forks.isEmpty()
        ? new Metric(score, unit, forks, summary(metric))
        : Metric.of(score, unit, forks);
  }

  /**
   * A metric of a whole fork has an empty list for each fork. Under -Djmh.json.rawData=false there
   * are no lists at all, and the error is over every iteration.
   */
  private Spread summary(JsonNode metric) {
    long lists = metric.path("rawData").size();
    long count =
        lists > 0
            ? lists
            : Math.max(1, entry.path("forks").asInt(1))
                * (long) entry.path("measurementIterations").asInt(0);
    JsonNode least = metric.path("scorePercentiles").path("0.0");
    JsonNode most = metric.path("scorePercentiles").path("100.0");
    // JMH states no error for two values, but they are its extremes.
    return count == 2 && least.isNumber() && most.isNumber()
        ? Spread.of(List.of(least.doubleValue(), most.doubleValue()))
        : Spread.ofScoreError(count, metric.path("scoreError").asDouble(Double.NaN));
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
    return values(node);
  }

  /** Jackson has this itself only from 2.19, and Spark 4.0 puts 2.18 first on the class path. */
  private static Stream<JsonNode> values(JsonNode node) {
    return StreamSupport.stream(node.spliterator(), false);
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
