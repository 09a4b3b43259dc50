package org.tiltbench.samplers;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a sampler saw of its own run. Names are lower case with underscores.
 *
 * @param settings the settings in force, with those that the sampler chose
 * @param values scalar diagnostics
 * @param series diagnostics that are curves
 * @param doubts reasons to distrust the run
 * @param bias the sampler's estimate of the size of its systematic error, which more replicas do
 *     not shrink
 */
public record Diagnostics(
    Map<String, String> settings,
    Map<String, Double> values,
    Map<String, List<Double>> series,
    List<String> doubts,
    double bias) {

  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these. */
  public Builder toBuilder() {
    Builder builder = new Builder().bias(bias);
    builder.settings.putAll(settings);
    builder.values.putAll(values);
    builder.series.putAll(series);
    builder.doubts.addAll(doubts);
    return builder;
  }

  /** Collects diagnostics in the order in which they are shown. */
  public static final class Builder {
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Map<String, List<Double>> series = new LinkedHashMap<>();
    private final Set<String> doubts = new LinkedHashSet<>();
    private double bias;

    private Builder() {}

    public Builder setting(String name, Object value) {
      settings.put(name, value.toString());
      return this;
    }

    public Builder value(String name, double value) {
      values.put(name, value);
      return this;
    }

    public Builder series(String name, double[] points) {
      series.put(name, Arrays.stream(points).boxed().toList());
      return this;
    }

    public Builder doubtIf(boolean condition, String reason) {
      if (condition) {
        doubts.add(reason);
      }
      return this;
    }

    public Builder bias(double size) {
      bias = size;
      return this;
    }

    public Diagnostics build() {
      return new Diagnostics(
          frozen(settings), frozen(values), frozen(series), List.copyOf(doubts), bias);
    }

    private static <V> Map<String, V> frozen(Map<String, V> map) {
      return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }
  }
}
