package org.tiltbench.validation.internal.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.ExactSolution.FiniteTimes;
import org.tiltbench.reference.internal.core.ExactSolution.Probabilities;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Relaxation;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Digits;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.PsiQuery;

/** Chooses where a sampler is checked, from how hard each point is for it. */
public final class Points {
  /** The least probability of an event that every method can reach. */
  public static final double COMMON = 4e-3;

  private static final int BISECTIONS = 7;

  private final Problem problem;
  private final ExactSolution exact;

  private final DoubleUnaryOperator difficultyRate;

  /** The same over the observation time. */
  private final DoubleUnaryOperator finiteRate;

  /** The difficulty of a tilt over a time is that time times {@code difficultyRate}. */
  Points(Problem problem, DoubleUnaryOperator difficultyRate) {
    this(problem, difficultyRate, difficultyRate);
  }

  private Points(
      Problem problem, DoubleUnaryOperator difficultyRate, DoubleUnaryOperator finiteRate) {
    this.problem = problem;
    this.finiteRate = finiteRate;
    this.difficultyRate = difficultyRate;
    exact = problem.exact();
  }

  /**
   * With the difficulty from the k-th moment of exp(λQ), relative to its mean. It is scaled so that
   * for a normal Q it is the logarithm of the runs that direct sampling needs, whatever k.
   */
  public static Points byMoment(Problem problem, int k) {
    PsiQuery usual = PsiQuery.usual(problem, 0);
    // From a fixed start, the limit may say nothing of a short time.
    boolean fixedStart =
        problem.model() instanceof MarkovSystem system
            && !system.stationary()
            && problem.offers(FiniteTimes.class);
    return new Points(
        problem,
        momentRate(problem, usual, k),
        momentRate(problem, fixedStart ? PsiQuery.of(usual.points(), problem.time()) : usual, k));
  }

  private static DoubleUnaryOperator momentRate(Problem problem, PsiQuery query, int k) {
    DoubleUnaryOperator psi = lambda -> query.psi(problem.exact(), lambda).value();
    return lambda ->
        (psi.applyAsDouble(k * lambda) - k * psi.applyAsDouble(lambda)) * 2 / (k * (k - 1));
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
  public Design limit(Choice sampler, double difficulty, double tolerance) {
    double most =
        problem.model() instanceof MarkovSystem system
            ? Relaxation.WANTED * system.relaxationTime()
            : problem.time();
    double duration =
        2 * Clocks.nearest(problem.model(), Digits.two(timeForSymmetry(difficulty, most) / 2));
    return new Design(
        sampler.with("duration", Require.plain(duration)),
        new Question.Psi(mirroredTilts(difficulty, duration)),
        tolerance);
  }

  /** A design for ψ_T at the problem's time. */
  public Design finiteTime(Choice sampler, double difficulty, double tolerance) {
    return new Design(
        sampler,
        new Question.FiniteTimePsi(
            new Points(problem, finiteRate).tilts(difficulty, problem.time()), problem.time()),
        tolerance);
  }

  /** A design for the rate function, at the mean currents of {@link #tilts}. */
  public Design rateFunction(Choice sampler, double difficulty, double tolerance) {
    double time = problem.time();
    DoubleUnaryOperator psi = lambda -> exact.get(FiniteTimes.class).psi(lambda, time).value();
    List<Double> currents =
        new Points(problem, finiteRate)
            .tilts(difficulty, time).stream()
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
  public Design distribution(Choice sampler, double depth) {
    Support span = exact.get(Probabilities.class).span(Math.log(depth), problem.time());
    return new Design(
        sampler,
        new Question.Distribution(new Question.Span(span.from(), span.to()), problem.time()),
        Design.LOG_P_TOLERANCE);
  }

  /**
   * A design for thresholds from the middle of the distribution to where P falls to {@code depth}.
   */
  public Design tail(Choice sampler, double depth) {
    Support span = exact.get(Probabilities.class).span(Math.log(depth), problem.time());
    // A threshold on a value of a whole Q also tells > from ≥.
    double below = problem.model().continuous() ? 0.5 : 1;
    List<Double> thresholds =
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    (span.to() - i * (span.to() - span.from()) / 8 - below)
                        * problem.bins().width())
            .distinct()
            .sorted()
            .toList();
    return new Design(
        sampler, new Question.Tail(thresholds, problem.time()), Design.LOG_P_TOLERANCE);
  }

  /** The checks of the windows that MBAR joins, whatever draws their paths. */
  void checkWindows(Checklist list, Choice sampler) {
    list.law("log_p", () -> distribution(sampler.with("bias", "harmonic"), COMMON))
        .law("tail", () -> tail(sampler, COMMON))
        .finiteTime("rate", () -> rateFunction(sampler, 4, 2 * Design.COARSE_PSI_TOLERANCE));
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
