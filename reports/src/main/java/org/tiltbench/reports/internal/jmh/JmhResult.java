package org.tiltbench.reports.internal.jmh;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One benchmark at one set of parameters. */
public record JmhResult(
    String benchmark,
    String mode,
    int forks,
    Map<String, String> params,
    Metric primary,
    Map<String, Metric> secondary) {

  /** Whether this is one of tiltbench's own measurements of cost per accuracy. */
  public boolean measuresAccuracy() {
    return params.keySet().containsAll(List.of("problem", "sampler", "lambda"))
        && secondary.keySet().containsAll(List.of("cost_seconds", "cost_work"));
  }

  public String param(String name) {
    return params.getOrDefault(name, "");
  }

  /** Whether a parameter is a plain decimal. */
  public boolean isNumber(String name) {
    return param(name).matches("-?[0-9]{1,50}(\\.[0-9]{1,50})?([eE]-?[0-9]{1,2})?");
  }

  public double lambda() {
    return Double.parseDouble(param("lambda"));
  }

  public Metric metric(String name) {
    return Objects.requireNonNull(secondary.get(name), name);
  }

  /** The class and the method, without the package. */
  public String shortName() {
    return benchmark.substring(benchmark.lastIndexOf('.', benchmark.lastIndexOf('.') - 1) + 1);
  }
}
