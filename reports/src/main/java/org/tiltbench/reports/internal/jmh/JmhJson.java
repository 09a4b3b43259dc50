package org.tiltbench.reports.internal.jmh;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.results.JsonFiles;

/** Reads JMH's JSON. */
public final class JmhJson {
  private final Path file;

  private JmhJson(Path file) {
    this.file = file;
  }

  public static List<JmhResult> read(Path file) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new BadInputException(file + ": JMH results are read as JSON; run JMH with -rf json");
    }
    return new JmhJson(file).results(JsonFiles.tree(file));
  }

  private List<JmhResult> results(JsonNode root) {
    if (!root.isArray() || root.isEmpty()) {
      throw refusal("not a JMH result: it holds no list of benchmarks");
    }
    return root.valueStream().map(this::result).toList();
  }

  private JmhResult result(JsonNode entry) {
    if (!entry.path("benchmark").isTextual()) {
      throw refusal("not a JMH result: an entry names no benchmark");
    }
    String name = entry.path("benchmark").asText();
    Map<String, String> params = new TreeMap<>();
    entry.path("params").forEachEntry((key, value) -> params.put(key, value.asText()));
    Map<String, Metric> secondary = new TreeMap<>();
    entry
        .path("secondaryMetrics")
        .forEachEntry((key, value) -> secondary.put(key, metric(name, value)));
    JmhResult result =
        new JmhResult(
            name,
            entry.path("mode").asText().strip(),
            entry.path("forks").asInt(1),
            params,
            metric(name, entry.path("primaryMetric")),
            secondary);
    if (result.measuresAccuracy()) {
      number(name, entry.path("params").path("lambda"));
    }
    return result;
  }

  private Metric metric(String benchmark, JsonNode metric) {
    List<Double> samples =
        metric
            .path("rawData")
            .valueStream()
            .flatMap(JsonNode::valueStream)
            .map(x -> number(benchmark, x))
            .toList();
    return new Metric(
        number(benchmark, metric.path("score")), metric.path("scoreUnit").asText(), samples);
  }

  /** JMH writes what is not finite as "NaN", "+INF" or "-INF". */
  private double number(String benchmark, JsonNode node) {
    try {
      return node.isNumber()
          ? node.doubleValue()
          : Double.parseDouble(node.asText().replace("INF", "Infinity"));
    } catch (NumberFormatException e) {
      throw refusal(benchmark + " has '" + node.asText() + "' where a number belongs");
    }
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(file + ": " + cause);
  }
}
