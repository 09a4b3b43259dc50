package org.tiltbench.results.internal.costs;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One sampler's trials of one question at one budget.
 *
 * @param cost CPU seconds × squared error
 * @param exact whether its error is only rounding, which says nothing of a cost
 */
public record Contender(String sampler, SquareMean cost, boolean exact, Trust trust) {
  private static final double FURTHEST_MISS = 4;

  /**
   * Whether its estimates can be used. A sampler that flags its own is honest, and only lacks work.
   */
  public enum Trust {
    TRUSTED(""),
    NEEDS_WORK("needs more work"),
    WRONG("wrong and not flagged"),
    INVALID("failed validation");

    private final String label;

    Trust(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * From each trial's value of the metrics of a benchmark. One that was not measured has no values.
   */
  public static Contender of(String sampler, Function<String, List<Double>> metric) {
    List<Double> flags = metric.apply("reliable");
    List<Double> misses = metric.apply("error_in_stderrs");
    long silent =
        IntStream.range(0, Math.min(flags.size(), misses.size()))
            .filter(i -> flags.get(i) == 1 && Math.abs(misses.get(i)) > FURTHEST_MISS)
            .count();
    return new Contender(
        sampler,
        SquareMean.of(metric.apply("cost_seconds")),
        isRounding(mean(metric.apply("squared_error")), mean(metric.apply("exact"))),
        silent > 1 && 4 * silent > misses.size()
            ? Trust.WRONG
            : mean(flags) < 0.5 ? Trust.NEEDS_WORK : Trust.TRUSTED);
  }

  /** The exact value may be NaN, for unknown. */
  public static boolean isRounding(double squaredError, double exact) {
    return squaredError < 1e-24 * (Math.abs(exact) > 1 ? exact * exact : 1);
  }

  private static double mean(List<Double> values) {
    return values.stream().mapToDouble(x -> x).average().orElse(Double.NaN);
  }

  public Contender with(Trust other) {
    return new Contender(sampler, cost, exact, other);
  }

  public int trials() {
    return cost.trials();
  }

  public boolean trusted() {
    return trust == Trust.TRUSTED;
  }

  /** Whether it is cheaper than another beyond the 95% interval. */
  public boolean beats(Contender other) {
    return !other.exact && (exact || other.cost.overUnlike(cost).low() > 1);
  }
}
