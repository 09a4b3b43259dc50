package org.tiltbench.validation.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.tiltbench.results.internal.stored.Check;
import org.tiltbench.results.internal.stored.Comparison;
import org.tiltbench.validation.internal.questions.Query;

/** Turns replicas into verdicts. */
final class Judge {
  static final String EXACT = "exact";
  static final String ERROR_BARS = "error-bars";

  /** Batches whose neighbours correlate by ρ make an error bar wrong by √(1 + 2ρ); ρ may be ¼. */
  private static final double ERROR_BAR_ALLOWANCE = Math.log(1.5) / 2;

  private static final double ERROR_BAR_RESOLUTION = Math.log(2.75);

  private static final int FEWEST_REPLICAS = 32;
  private static final int FEWEST_VALUES = 128;

  private final Query query;
  private final boolean joint;
  private final double falseFailure;
  private final List<Evidence> points;

  /**
   * If they are {@code joint}, the points err together and count as one for the error bars. Each
   * check's chance of a false failure is split evenly among its points.
   */
  Judge(Query query, List<Evidence> points, boolean joint, double falseFailure) {
    this.falseFailure = falseFailure;
    this.joint = joint;
    this.query = query;
    this.points = points;
    for (Evidence point : points) {
      if (point.replicas().stream().anyMatch(e -> Double.isNaN(e.value()) || !(e.stderr() >= 0))) {
        throw new IllegalStateException(
            "an estimate or its error bar at " + point.target().at() + " is not a number");
      }
    }
  }

  /** Enough for Student's t, and for the scatter of all points together to judge the error bars. */
  static int replicas(int points, boolean joint) {
    return Math.max(FEWEST_REPLICAS, FEWEST_VALUES / (joint ? 1 : points));
  }

  /** The replicas against the exact value, where there is one. */
  Check exact() {
    double share = falseFailure / points.size();
    OptionalDouble exponent = query.exponent();
    List<Comparison> comparisons = new ArrayList<>();
    for (Evidence point :
        points.stream().filter(p -> !Double.isNaN(p.target().exact().value())).toList()) {
      Interval error =
          exponent.isPresent()
              ? Interval.ofExponentialMean(point.errors(), exponent.getAsDouble(), share)
              : Interval.ofMean(point.errors(), share);
      Target target = point.target();
      comparisons.add(error.against(target.at(), target.allowance(), target.resolution()));
    }
    return check(
        EXACT,
        comparisons,
        worst -> "at " + query.quantity().atColumn() + " = " + brief(worst.at()) + ", error");
  }

  /** The estimates at λ against those at −A − λ, if the question holds such pairs. */
  Optional<Check> symmetry(double affinity) {
    List<Comparison> comparisons = new ArrayList<>();
    // At most half as many pairs as points share the chance of a false failure.
    double share = 2 * falseFailure / points.size();
    for (Evidence lower : points) {
      for (Evidence upper : points) {
        double from = lower.target().at();
        double to = upper.target().at();
        if (from < to && Math.abs(from + to + affinity) < 1e-12) {
          comparisons.add(asymmetry(lower, upper, share));
        }
      }
    }
    return comparisons.isEmpty()
        ? Optional.empty()
        : Optional.of(
            check(
                "symmetry",
                comparisons,
                worst -> "at lambda = " + brief(worst.at()) + ", asymmetry"));
  }

  private static Comparison asymmetry(Evidence lower, Evidence upper, double falseFailure) {
    double[] differences =
        Arrays.copyOf(upper.values(), Math.min(upper.replicas().size(), lower.replicas().size()));
    double[] mirrored = lower.values();
    Arrays.setAll(differences, r -> differences[r] - mirrored[r]);
    return Interval.ofMean(differences, falseFailure)
        .against(
            upper.target().at(),
            lower.target().allowance() + upper.target().allowance(),
            lower.target().resolution() + upper.target().resolution());
  }

  /** The scatter of the replicas against the error bars that they claim. */
  Check errorBars() {
    return ofErrorBars(new ErrorBars(points, falseFailure).ofLikeReplicas(joint));
  }

  /** The same, for replicas that each have a variance of their own. */
  Check unequalErrorBars() {
    return ofErrorBars(new ErrorBars(points, falseFailure).ofUnlikeReplicas());
  }

  private static Check ofErrorBars(Interval error) {
    Comparison comparison = error.against(0, ERROR_BAR_ALLOWANCE, ERROR_BAR_RESOLUTION);
    if (Double.isNaN(error.centre())) {
      return new Check(
          ERROR_BARS,
          comparison.verdict(),
          "the scatter is unknown, since a replica saw no path at some point",
          List.of(comparison));
    }
    return check(ERROR_BARS, List.of(comparison), worst -> "ln(scatter / error bar)");
  }

  static Check check(
      String kind, List<Comparison> comparisons, Function<Comparison, String> subject) {
    Comparison worst =
        Collections.max(
            comparisons,
            Comparator.comparing(Comparison::verdict)
                .thenComparing(c -> Math.abs(c.error()) / c.resolution()));
    String detail =
        "%s %s in [%s, %s]; allowance %s, resolution %s"
            .formatted(
                subject.apply(worst),
                brief(worst.error()),
                brief(worst.low()),
                brief(worst.high()),
                brief(worst.allowance()),
                brief(worst.resolution()));
    return new Check(kind, worst.verdict(), detail, comparisons);
  }

  private static String brief(double value) {
    return String.format(Locale.ROOT, "%.3g", value);
  }
}
