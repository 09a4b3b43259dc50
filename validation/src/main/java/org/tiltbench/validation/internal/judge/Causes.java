package org.tiltbench.validation.internal.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.tiltbench.reference.internal.NoExactAnswerException;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.exclusion.Current;
import org.tiltbench.samplers.exclusion.ExclusionProcess;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.ring.TasepRing;
import org.tiltbench.validation.internal.catalogue.Digits;
import org.tiltbench.validation.internal.catalogue.ExactAnswers;
import org.tiltbench.validation.internal.catalogue.Problem;
import org.tiltbench.validation.internal.results.Comparison;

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
  private final Question question;
  private final List<Seen> seen = new ArrayList<>();

  Causes(Problem problem, Question question, List<Evidence> points, List<Comparison> comparisons) {
    this.problem = problem;
    this.question = question;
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
    Map<String, ToDoubleFunction<Seen>> mistakes = new LinkedHashMap<>();
    mistakes.put("log10 where the natural logarithm belongs", one -> one.exact() / Math.log(10));
    if (question.tilts().isEmpty()) {
      addMistakesOfProbabilities(mistakes);
    } else {
      addMistakesOfPsi(mistakes);
    }
    return mistakes.entrySet().stream()
        .map(mistake -> Map.entry(mistake.getKey(), misfit(mistake.getValue())))
        .filter(mistake -> mistake.getValue() <= 1)
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .or(this::bias);
  }

  private void addMistakesOfProbabilities(Map<String, ToDoubleFunction<Seen>> mistakes) {
    mistakes.put("the probability where its logarithm belongs", one -> Math.exp(one.exact()));
    if (question instanceof Question.Tail) {
      mistakes.put(
          "P(Q >= r) where P(Q > r) belongs",
          one ->
              problem
                  .exact()
                  .logTails(List.of(one.at() - problem.bins().width() / 2), question.time())
                  .get(0)
                  .value());
    } else if (question instanceof Question.Distribution) {
      mistakes.put("Q has the opposite sign", one -> logP(-one.at()));
      mistakes.put(
          "a density where the probability of a bin belongs",
          one -> one.exact() - Math.log(problem.bins().width()));
    }
  }

  private void addMistakesOfPsi(Map<String, ToDoubleFunction<Seen>> mistakes) {
    mistakes.put(
        "the opposite sign of lambda: here psi is the growth rate of E[exp(+lambda Q)]",
        one -> psi(-one.at()));
    mistakes.put("psi has the opposite sign", one -> -one.exact());
    mistakes.put("both lambda and psi have the opposite sign", one -> -psi(-one.at()));
    // In the long run every bond carries the same current.
    if (problem.model() instanceof ExclusionProcess chain && chain.current() == Current.LEFT) {
      mistakes.put(
          "all bonds are counted instead of one", one -> psi(one.at() * (chain.size() + 1)));
    } else if (problem.model() instanceof ExclusionProcess
        || problem.model() instanceof TasepRing) {
      int bonds =
          ((MarkovSystem) problem.model()).size() + (problem.model() instanceof TasepRing ? 0 : 1);
      mistakes.put("one bond is counted instead of all", one -> psi(one.at() / bonds));
      mistakes.put("psi is divided by the number of bonds", one -> one.exact() / bonds);
    }
    if (question instanceof Question.FiniteTimePsi) {
      mistakes.put(
          "these are the long-time limit, and not the finite time: leave out --time",
          one -> problem.exact().psi(one.at()).value());
    }
  }

  private double psi(double lambda) {
    return ExactAnswers.to(problem.exact(), question.at(List.of(lambda))).get(0).value();
  }

  private double logP(double q) {
    return ExactAnswers.to(
            problem.exact(),
            new Question.Distribution(problem.bins().holding(q, q), question.time()))
        .get(0)
        .value();
  }

  /** The worst distance from a prediction, in units of what may be left over. */
  private double misfit(ToDoubleFunction<Seen> prediction) {
    try {
      return seen.stream()
          .mapToDouble(
              one ->
                  Math.abs(one.value() - prediction.applyAsDouble(one))
                      / (one.noise()
                          + UNEXPLAINED
                              * Math.min(
                                  Math.abs(one.error()),
                                  Math.abs(one.value()) + 0.1 * Math.abs(one.exact()))
                          + Double.MIN_NORMAL))
          .max()
          .orElse(Double.POSITIVE_INFINITY);
    } catch (NoExactAnswerException | BadInputException e) {
      // The mistake would lead where the reference cannot follow, so nothing speaks for it.
      return Double.POSITIVE_INFINITY;
    }
  }

  /** A finite time T adds c(λ)/T, with a known c. A finite population only ever lowers ψ. */
  private Optional<String> bias() {
    if (question.tilts().isEmpty() || seen.isEmpty()) {
      return Optional.empty();
    }
    Seen worst =
        Collections.max(
            seen, Comparator.comparingDouble(one -> Math.abs(one.error()) / one.noise()));
    List<String> causes = new ArrayList<>();
    if (question instanceof Question.Psi) {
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
      double time = problem.time();
      // The error falls nearly as 1/T, so a few rounds settle the time.
      for (int round = 0; round < 3; round++) {
        time *= (problem.exact().psi(worst.at(), time).value() - worst.exact()) / worst.error();
        if (!(time > problem.time() / 100 && time < 1000 * problem.time())) {
          return OptionalDouble.empty();
        }
        time = Clocks.nearest(problem.model(), Digits.two(time));
      }
      double found = time;
      return misfit(one -> problem.exact().psi(one.at(), found).value()) <= 1
          ? OptionalDouble.of(found)
          : OptionalDouble.empty();
    } catch (NoExactAnswerException e) {
      return OptionalDouble.empty();
    }
  }
}
