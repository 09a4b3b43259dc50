package org.tiltbench.validation.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.reference.internal.ExactSolution;
import org.tiltbench.reference.internal.Support;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;

/** Chooses where a sampler is checked, from how hard each point is for it. */
final class Points {
  private static final int BISECTIONS = 7;

  private final Problem problem;
  private final ExactSolution exact;

  private final DoubleUnaryOperator difficultyRate;

  /** The difficulty of a tilt over a time is that time times {@code difficultyRate}. */
  Points(Problem problem, DoubleUnaryOperator difficultyRate) {
    this.problem = problem;
    this.difficultyRate = difficultyRate;
    exact = problem.exact();
  }

  /**
   * With the difficulty from the k-th moment of exp(λQ), relative to its mean. It is scaled so that
   * for a normal Q it is the logarithm of the runs that direct sampling needs, whatever k.
   */
  static Points byMoment(Problem problem, int k) {
    ExactSolution exact = problem.exact();
    DoubleUnaryOperator psi =
        lambda ->
            (problem.hasLimit() ? exact.psi(lambda) : exact.psi(lambda, problem.time())).value();
    return new Points(
        problem,
        lambda ->
            (psi.applyAsDouble(k * lambda) - k * psi.applyAsDouble(lambda)) * 2 / (k * (k - 1)));
  }

  /** Two tilts of each sign, none harder than {@code difficulty} over the time. */
  List<Double> tilts(double difficulty, double time) {
    double low = furthest(problem.scope().checked().lowest(), difficulty / time);
    double high = furthest(problem.scope().checked().highest(), difficulty / time);
    return Stream.of(low, low / 2, high / 2, high).map(Digits::two).toList();
  }

  /** As {@link #tilts}, but in two pairs λ and −A − λ where the symmetry holds and is in reach. */
  List<Double> mirroredTilts(double difficulty, double time) {
    List<Double> tilts = tilts(difficulty, time);
    if (exact.affinity().isEmpty()) {
      return tilts;
    }
    double affinity = exact.affinity().getAsDouble();
    double centre = -affinity / 2;
    double reach = Math.min(centre - tilts.get(0), tilts.get(3) - centre);
    if (reach <= Math.abs(affinity) / 20) {
      return tilts;
    }
    double outer = Digits.two(centre + reach);
    double inner = Digits.two(centre + reach / 2);
    List<Double> points =
        new ArrayList<>(List.of(-affinity - outer, -affinity - inner, inner, outer));
    // The pairs reach only as far as the nearer end; the other end is checked alone.
    Stream.of(tilts.get(0), tilts.get(3))
        .filter(end -> Math.abs(end - centre) > 1.2 * reach)
        .forEach(points::add);
    return points.stream().sorted().toList();
  }

  /** A design for the limit, with paths as long as keeps a symmetric pair of tilts in reach. */
  Design limit(Choice sampler, double difficulty, double tolerance) {
    MarkovSystem system = (MarkovSystem) problem.model();
    double longest = timeForSymmetry(difficulty, 12 * system.relaxationTime());
    double duration = 2 * Clocks.nearest(system, Digits.two(longest / 2));
    return new Design(
        sampler.with("duration", Require.plain(duration)),
        new Question.Psi(mirroredTilts(difficulty, duration)),
        tolerance);
  }

  /** A design for ψ_T at the problem's time. */
  Design finiteTime(Choice sampler, double difficulty, double tolerance) {
    return new Design(
        sampler,
        new Question.FiniteTimePsi(tilts(difficulty, problem.time()), problem.time()),
        tolerance);
  }

  /** A design for the rate function, at the mean currents of {@link #tilts}. */
  Design rateFunction(Choice sampler, double difficulty, double tolerance) {
    double time = problem.time();
    DoubleUnaryOperator psi = lambda -> exact.psi(lambda, time).value();
    List<Double> currents =
        tilts(difficulty, time).stream()
            .map(
                lambda ->
                    Digits.two(
                        (psi.applyAsDouble(1.01 * lambda) - psi.applyAsDouble(0.99 * lambda))
                            / (0.02 * lambda)))
            .distinct()
            .toList();
    return new Design(sampler, new Question.RateFunction(currents, time), tolerance);
  }

  /** The longest time, up to {@code most}, over which a tilt just past −A/2 is within reach. */
  private double timeForSymmetry(double difficulty, double most) {
    double lambda = -5 * exact.affinity().orElse(0) / 8;
    boolean inScope =
        lambda >= problem.scope().checked().lowest()
            && lambda <= problem.scope().checked().highest();
    return lambda == 0 || !inScope
        ? most
        : Math.min(most, difficulty / difficultyRate.applyAsDouble(lambda));
  }

  /** A design for every bin down to the probability {@code depth}. */
  Design distribution(Choice sampler, double depth) {
    Support span = exact.span(Math.log(depth), problem.time());
    return new Design(
        sampler,
        new Question.Distribution(new Question.Span(span.from(), span.to()), problem.time()),
        Design.LOG_P_TOLERANCE);
  }

  /**
   * A design for thresholds from the middle of the distribution to where P falls to {@code depth}.
   */
  Design tail(Choice sampler, double depth) {
    Support span = exact.span(Math.log(depth), problem.time());
    List<Double> thresholds =
        IntStream.range(0, 5)
            .mapToObj(i -> (span.to() - i * (span.to() - span.from()) / 8 - 0.5) * exact.bin())
            .distinct()
            .sorted()
            .toList();
    return new Design(
        sampler, new Question.Tail(thresholds, problem.time()), Design.LOG_P_TOLERANCE);
  }

  private double furthest(double end, double rate) {
    if (difficultyRate.applyAsDouble(end) <= rate) {
      return end;
    }
    double hard = end;
    // Where a moment diverges, the difficulty is infinite or not a number.
    while (!(difficultyRate.applyAsDouble(hard / 2) <= rate)) {
      hard /= 2;
    }
    double easy = hard / 2;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (easy + hard) / 2;
      if (difficultyRate.applyAsDouble(middle) <= rate) {
        easy = middle;
      } else {
        hard = middle;
      }
    }
    return easy;
  }
}
