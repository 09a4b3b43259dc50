package org.tiltbench.validation.internal.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.tiltbench.reference.internal.core.ExactSolution.FiniteTimes;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.results.internal.stored.Comparison;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.Digits;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Query;

/** Looks for a common mistake that would give the numbers of a failed check. */
final class Causes {
  /** A second, smaller error may lie beneath the mistake: this share of the first one. */
  private static final double UNEXPLAINED = 0.1;

  /** A bias is a correction. An error beyond this share of ψ is something else. */
  private static final double LARGEST_BIAS = 0.5;

  /** The estimate at one point, and half its interval. */
  private record Seen(double at, double exact, double value, double noise) {
    double error() {
      return value - exact;
    }
  }

  private final Problem problem;
  private final Query query;
  private final List<Seen> seen = new ArrayList<>();

  Causes(Problem problem, Query query, List<Evidence> points, List<Comparison> comparisons) {
    this.problem = problem;
    this.query = query;
    Map<Double, Double> exact =
        points.stream()
            .collect(
                Collectors.toMap(
                    point -> point.target().at(), point -> point.target().exact().value()));
    for (Comparison one : comparisons) {
      double value = exact.getOrDefault(one.at(), Double.NaN);
      if (Double.isFinite(value + one.error())) {
        seen.add(
            new Seen(
                one.at(),
                value,
                value + one.error(),
                Math.max(one.high() - one.error(), one.error() - one.low()) + one.allowance()));
      }
    }
  }

  Optional<String> likeliest() {
    Map<String, DoubleBinaryOperator> mistakes = new LinkedHashMap<>();
    mistakes.put("log10 where the natural logarithm belongs", (at, exact) -> exact / Math.log(10));
    mistakes.putAll(query.mistakes(problem));
    return mistakes.entrySet().stream()
        .map(mistake -> Map.entry(mistake.getKey(), misfit(mistake.getValue())))
        .filter(mistake -> mistake.getValue() <= 1)
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .or(this::bias);
  }

  /** The worst distance from a prediction, in units of what may be left over. */
  private double misfit(DoubleBinaryOperator prediction) {
    try {
      double worst = seen.isEmpty() ? Double.POSITIVE_INFINITY : 0;
      // A prediction may take seconds, so the first point that refutes it is the last.
      for (int i = 0; i < seen.size() && worst <= 1; i++) {
        Seen one = seen.get(i);
        worst =
            Math.max(
                worst,
                Math.abs(one.value() - prediction.applyAsDouble(one.at(), one.exact()))
                    / (one.noise()
                        + UNEXPLAINED
                            * Math.min(
                                Math.abs(one.error()),
                                Math.abs(one.value()) + 0.1 * Math.abs(one.exact()))
                        + Double.MIN_NORMAL));
      }
      return worst;
    } catch (NoExactAnswerException | BadInputException e) {
      // The mistake would lead where the reference cannot follow, so nothing speaks for it.
      return Double.POSITIVE_INFINITY;
    }
  }

  /** A finite time T adds c(λ)/T, with a known c. A finite population only ever lowers ψ. */
  private Optional<String> bias() {
    if (!query.separate() || seen.isEmpty()) {
      return Optional.empty();
    }
    Seen worst =
        Collections.max(
            seen, Comparator.comparingDouble(one -> Math.abs(one.error()) / one.noise()));
    List<String> causes = new ArrayList<>();
    if (Double.isInfinite(query.time())) {
      timeThatFits(worst)
          .ifPresent(
              time ->
                  causes.add(
                      "finite-time bias, as of runs of length about "
                          + Require.plain(time)
                          + ": run longer and discard the start, or give --time"));
    }
    double scale = seen.stream().mapToDouble(one -> Math.abs(one.exact())).max().orElseThrow();
    if (seen.stream()
        .allMatch(one -> one.error() <= one.noise() && -one.error() <= LARGEST_BIAS * scale)) {
      causes.add(
          "finite-population bias, which makes psi low by O(1/walkers): use more walkers, or state --allowance");
    }
    return causes.isEmpty() ? Optional.empty() : Optional.of(String.join("; or ", causes));
  }

  private OptionalDouble timeThatFits(Seen worst) {
    try {
      FiniteTimes finite = problem.exact().get(FiniteTimes.class);
      double time = problem.time();
      // The error falls nearly as 1/T, so a few rounds settle the time.
      for (int round = 0; round < 3; round++) {
        time *= (finite.psi(worst.at(), time).value() - worst.exact()) / worst.error();
        if (!(time > problem.time() / 100 && time < 1000 * problem.time())) {
          return OptionalDouble.empty();
        }
        time = Clocks.nearest(problem.model(), Digits.two(time));
      }
      double found = time;
      return misfit((at, exact) -> finite.psi(at, found).value()) <= 1
          ? OptionalDouble.of(found)
          : OptionalDouble.empty();
    } catch (NoExactAnswerException e) {
      return OptionalDouble.empty();
    }
  }
}
