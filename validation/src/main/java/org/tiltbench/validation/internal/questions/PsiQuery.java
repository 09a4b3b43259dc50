package org.tiltbench.validation.internal.questions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.ExactSolution.FiniteTimes;
import org.tiltbench.reference.internal.core.ExactSolution.Limit;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;

/** ψ at a finite time, or at an infinite one for the limit. */
public record PsiQuery(Question question) implements Query {
  public static PsiQuery of(List<Double> lambdas, double time) {
    return new PsiQuery(
        Double.isFinite(time)
            ? new Question.FiniteTimePsi(lambdas, time)
            : new Question.Psi(lambdas));
  }

  /** The limit where a run can reach it and it is known; otherwise ψ_T at the observation time. */
  public static PsiQuery usual(Problem problem, double lambda) {
    return of(
        List.of(lambda),
        problem.hasLimit() && problem.offers(Limit.class)
            ? Double.POSITIVE_INFINITY
            : problem.time());
  }

  private boolean limit() {
    return Double.isInfinite(time());
  }

  @Override
  public Quantity quantity() {
    return limit() ? Quantity.PSI : Quantity.FINITE_TIME_PSI;
  }

  @Override
  public List<Double> points() {
    return question.tilts();
  }

  @Override
  public Class<? extends ExactSolution> needs() {
    return limit() ? Limit.class : FiniteTimes.class;
  }

  /** At any tilt, even one past the limit on a question's. */
  public Bounded psi(ExactSolution solution, double lambda) {
    return limit()
        ? solution.get(Limit.class).psi(lambda)
        : solution.get(FiniteTimes.class).psi(lambda, time());
  }

  @Override
  public List<ExactPoint> exact(ExactSolution solution) {
    return ExactPoint.each(points(), lambda -> psi(solution, lambda));
  }

  @Override
  public List<ExactPoint> exactWhereKnown(ExactSolution solution) {
    return ExactPoint.each(
        points(),
        lambda ->
            limit() && !solution.get(Limit.class).knowsPsi(lambda)
                ? new Bounded(Double.NaN, 0)
                : psi(solution, lambda));
  }

  @Override
  public boolean separate() {
    return true;
  }

  @Override
  public boolean joint(boolean binsJoined) {
    return false;
  }

  @Override
  public double scale(DoubleStream exact, double observationTime) {
    return sizeOfCurve(exact, observationTime);
  }

  /**
   * ψ has zeros, so its scale is the size of the whole curve; and where Q is bounded, so that ψ
   * vanishes throughout, a unit of ln Z over the observation time. Where ψ is unknown, it is one.
   */
  static double sizeOfCurve(DoubleStream exact, double observationTime) {
    double largest = exact.map(Math::abs).max().orElse(Double.NaN);
    if (Double.isNaN(largest)) {
      return 1;
    }
    return largest * Math.max(1, observationTime) > 1e-9 ? largest : 1 / observationTime;
  }

  /** ψ(0) is known to be zero, so no error there is too large. */
  @Override
  public double size(double at, double value) {
    return at == 0 ? Double.POSITIVE_INFINITY : Math.abs(value);
  }

  @Override
  public OptionalDouble affinity(ExactSolution solution) {
    return limit() ? solution.affinity() : OptionalDouble.empty();
  }

  @Override
  public Map<String, DoubleBinaryOperator> mistakes(Problem problem) {
    DoubleUnaryOperator psi = lambda -> psi(problem.exact(), lambda).value();
    Map<String, DoubleBinaryOperator> mistakes = new LinkedHashMap<>();
    mistakes.put(
        "the opposite sign of lambda: here psi is the growth rate of E[exp(+lambda Q)]",
        (at, exact) -> psi.applyAsDouble(-at));
    mistakes.put("psi has the opposite sign", (at, exact) -> -exact);
    mistakes.put(
        "both lambda and psi have the opposite sign", (at, exact) -> -psi.applyAsDouble(-at));
    Trait.Bonds bonds = problem.trait(Trait.Bonds.class).orElse(null);
    if (bonds != null && bonds.allCounted()) {
      mistakes.put(
          "one bond is counted instead of all",
          (at, exact) -> psi.applyAsDouble(at / bonds.count()));
      mistakes.put("psi is divided by the number of bonds", (at, exact) -> exact / bonds.count());
    } else if (bonds != null) {
      mistakes.put(
          "all bonds are counted instead of one",
          (at, exact) -> psi.applyAsDouble(at * bonds.count()));
    }
    if (!limit()) {
      mistakes.put(
          "these are the long-time limit, and not the finite time: leave out --time",
          (at, exact) -> problem.exact().get(Limit.class).psi(at).value());
    }
    return mistakes;
  }

  @Override
  public List<Estimate> consistent(List<Estimate> estimates) {
    return Convexity.doubted(estimates);
  }
}
