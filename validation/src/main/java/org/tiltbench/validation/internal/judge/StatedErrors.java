package org.tiltbench.validation.internal.judge;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.tiltbench.results.internal.stored.Check;
import org.tiltbench.results.internal.stored.Comparison;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.validation.internal.outside.Replica;

/**
 * Verdicts at the points that have one value and an error bar, where there is no scatter to go by.
 */
final class StatedErrors {
  /**
   * A bar is itself an estimate. With no count of its samples, it is trusted as far as one from so
   * many.
   */
  private static final int USUAL_SAMPLES = 30;

  private static final int MOST_SAMPLES = 100_000;

  private record Stated(Target target, Replica replica) {}

  private final Quantity quantity;
  private final double share;
  private final Map<Double, Stated> stated = new HashMap<>();
  private final Map<Integer, Double> criticals = new HashMap<>();

  /** The chance of a false failure is split evenly among all the points. */
  StatedErrors(
      Quantity quantity,
      List<Evidence> points,
      Map<Double, List<Replica>> replicas,
      double falseFailure) {
    this.quantity = quantity;
    share = falseFailure / points.size();
    for (Evidence point : points) {
      List<Replica> own = Objects.requireNonNull(replicas.get(point.target().at()));
      if (own.size() == 1 && !Double.isNaN(own.get(0).stderr())) {
        stated.put(point.target().at(), new Stated(point.target(), own.get(0)));
      }
    }
  }

  boolean holds(double at) {
    return stated.containsKey(at);
  }

  /** Half the interval. A bar printed as 0.001 may be 0.0015. */
  private double half(Replica replica) {
    Replica.ErrorBar bar = replica.bar();
    int samples =
        Double.isNaN(bar.samples()) ? USUAL_SAMPLES : (int) Math.min(MOST_SAMPLES, bar.samples());
    double widest = bar.stderr() > 0 ? bar.stderr() + bar.lastDigit() / 2 : 0;
    return widest * criticals.computeIfAbsent(samples, count -> Interval.critical(count, share));
  }

  /** The judge's check against the exact values, with the stated bars at these points. */
  Check exact(Check byScatter) {
    return revised(
        byScatter,
        "error",
        at ->
            Optional.ofNullable(stated.get(at))
                .map(
                    point -> {
                      double error = point.replica().value() - point.target().exact().value();
                      double half = half(point.replica());
                      // The bar of ln P may be the relative one of a count, whose logarithm has a
                      // long lower side.
                      double below =
                          quantity == Quantity.PSI ? half : -Math.log1p(-Math.min(1, half));
                      return new Interval(
                          error, Double.isInfinite(error) ? error : error - below, error + half);
                    }));
  }

  /** The same for the symmetry. Both values may come from one simulation, so their bars add. */
  Check symmetry(Check byScatter, double affinity) {
    return revised(
        byScatter,
        "asymmetry",
        at ->
            Optional.ofNullable(stated.get(at))
                .flatMap(
                    upper ->
                        stated.values().stream()
                            .filter(lower -> Math.abs(lower.target().at() + at + affinity) < 1e-12)
                            .findFirst()
                            .map(
                                lower -> {
                                  double difference =
                                      upper.replica().value() - lower.replica().value();
                                  double half = half(upper.replica()) + half(lower.replica());
                                  return new Interval(
                                      difference, difference - half, difference + half);
                                })));
  }

  private Check revised(Check check, String subject, DoubleFunction<Optional<Interval>> interval) {
    List<Comparison> comparisons =
        check.comparisons().stream()
            .map(
                old ->
                    interval
                        .apply(old.at())
                        .map(error -> error.against(old.at(), old.allowance(), old.resolution()))
                        .orElse(old))
            .toList();
    if (comparisons.equals(check.comparisons())) {
      return check;
    }
    Check revised =
        Judge.check(
            check.kind(),
            comparisons,
            worst ->
                "at "
                    + quantity.atColumn()
                    + " = "
                    + String.format(Locale.ROOT, "%.3g", worst.at())
                    + ", "
                    + subject);
    return new Check(
        revised.kind(),
        revised.verdict(),
        revised.detail() + "; the verdict rests on the stated error bars",
        comparisons);
  }
}
