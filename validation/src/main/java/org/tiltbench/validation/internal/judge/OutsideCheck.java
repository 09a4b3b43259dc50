package org.tiltbench.validation.internal.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.results.internal.stored.Check;
import org.tiltbench.results.internal.stored.Labels;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.results.internal.stored.Verdict;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.outside.Replica;
import org.tiltbench.validation.internal.outside.Submission;
import org.tiltbench.validation.internal.plans.Allowance;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.ExactList;
import org.tiltbench.validation.internal.questions.ExactPoint;
import org.tiltbench.validation.internal.questions.Query;

/**
 * The verdicts on somebody else's replicas.
 *
 * @param time infinite for the limit of ψ
 * @param tolerance the resolution, as a fraction of the largest ψ or of each probability
 * @param allowance the known systematic error, in the same units
 */
public record OutsideCheck(
    Problem problem, String sampler, double time, double tolerance, double allowance) {
  /** Its three checks are the whole suite, so they share the 1 in 1,000. */
  private static final double FALSE_FAILURE = 1e-3 / 3;

  public OutsideCheck {
    Require.within("--tolerance", tolerance, 1e-12, 10);
    Require.within("--allowance", allowance, 0, 10);
  }

  /** Refuses tilts that could get no verdict, before a program runs for them. */
  public void requireAnswers(List<Double> lambdas) {
    exact(problem.hasEvent() ? Quantity.LOG_REACH : Quantity.PSI, lambdas)
        .refusals()
        .keySet()
        .stream()
        .findFirst()
        .ifPresent(
            cause -> {
              throw new NoExactAnswerException(cause);
            });
  }

  public Outcome judge(Submission submission) {
    SortedMap<Double, List<Replica>> replicas = submission.byPoint();
    List<Double> at = List.copyOf(replicas.keySet());
    List<Check> checks = new ArrayList<>();
    List<Outcome.Point> pooled = new ArrayList<>();
    if (!at.isEmpty()) {
      Query query = query(submission.quantity(), at);
      ExactList answers = exact(submission.quantity(), at);
      List<ExactPoint> exact = answers.points();
      Copies.refuse(submission, exact);
      double scale =
          query.scale(
              exact.stream().mapToDouble(ExactPoint::value).filter(psi -> !Double.isNaN(psi)),
              problem.time());
      List<Evidence> points = new ArrayList<>();
      for (ExactPoint point : exact) {
        List<Replica> own = Objects.requireNonNull(replicas.get(point.at()));
        Evidence evidence =
            new Evidence(
                new Target(
                    point,
                    new Allowance(allowance * scale, rounding(own, point)),
                    tolerance * scale),
                own.stream().map(OutsideCheck::estimate).toList());
        points.add(evidence);
        pooled.add(pooled(query, evidence, own));
      }
      checks.addAll(
          checks(
              query,
              points,
              new StatedErrors(submission.quantity(), points, replicas, FALSE_FAILURE),
              submission.replicas().stream().allMatch(OutsideCheck::hasErrorBar)));
      answers.remarks(query.quantity().atColumn()).stream()
          .findFirst()
          .ifPresent(
              remark ->
                  checks.add(new Check("reference", Verdict.INCONCLUSIVE, remark, List.of())));
    }
    if (!submission.failures().isEmpty()) {
      checks.add(
          new Check(
              "program",
              Verdict.ERROR,
              submission.failures().size() + " of its runs failed; " + submission.failures().get(0),
              List.of()));
    }
    boolean finite = submission.quantity() == Quantity.PSI && Double.isFinite(time);
    return new Outcome(
        problem.choice().label(),
        Labels.quoted(sampler),
        "",
        finite ? Quantity.FINITE_TIME_PSI : submission.quantity(),
        submission.quantity() == Quantity.PSI ? time : problem.time(),
        replicas.values().stream().mapToInt(List::size).max().orElse(0),
        0,
        submission.replicas().stream().mapToDouble(Replica::seconds).filter(Double::isFinite).sum(),
        pooled,
        checks);
  }

  private Query query(Quantity quantity, List<Double> at) {
    return Query.covering(
        quantity, at, quantity == Quantity.PSI ? time : problem.time(), problem.bins());
  }

  private ExactList exact(Quantity quantity, List<Double> at) {
    ExactList answers =
        ExactList.of(
            at.stream().map(point -> point + 0.0).distinct().toList(),
            part -> {
              Set<Double> wanted = Set.copyOf(part);
              return query(quantity, part).exactWhereKnown(problem.exact()).stream()
                  .filter(point -> wanted.contains(point.at()))
                  .toList();
            });
    List<ExactPoint> exact = answers.points();
    for (ExactPoint point : exact) {
      if (point.value() == Double.POSITIVE_INFINITY) {
        throw new BadInputException(
            "psi is infinite at lambda = "
                + Require.plain(point.at())
                + ", so no estimate can be right");
      }
    }
    if (exact.stream().allMatch(point -> Double.isNaN(point.value()))) {
      throw new BadInputException(
          problem.choice().name()
              + " has an exact psi only at 0 and -1: include one, beside pairs for the symmetry");
    }
    return answers;
  }

  /**
   * Half a unit of the last digit printed. It counts against the resolution, so few digits buy no
   * pass; but a bare 0 may be exact.
   */
  private static double rounding(List<Replica> replicas, ExactPoint exact) {
    double digit = replicas.stream().mapToDouble(Replica::lastDigit).min().orElseThrow();
    return Double.isInfinite(digit)
            || replicas.stream()
                .allMatch(one -> Math.abs(one.value() - exact.value()) <= exact.error())
        ? 0
        : digit / 2;
  }

  private static Estimate estimate(Replica replica) {
    return new Estimate(
        replica.at(),
        replica.value(),
        Double.isNaN(replica.stderr()) ? 0 : replica.stderr(),
        Cost.NONE,
        Diagnostics.builder().build());
  }

  /**
   * Few replicas can show error bars to be wrong, but not to be right, which must not cost the
   * values their pass.
   */
  private List<Check> checks(
      Query query, List<Evidence> points, StatedErrors stated, boolean withErrorBars) {
    Judge judge = new Judge(query, points, query.joint(true), FALSE_FAILURE);
    Check exact = stated.exact(judge.exact());
    List<Check> checks = new ArrayList<>();
    String remark =
        exact.verdict() == Verdict.FAIL
            ? new Causes(problem, query, points, exact.comparisons())
                .likeliest()
                .map(cause -> "; likely cause: " + cause)
                .orElse("")
            : exact.verdict() == Verdict.INCONCLUSIVE ? advice(points, stated) : "";
    checks.add(
        new Check(exact.kind(), exact.verdict(), exact.detail() + remark, exact.comparisons()));
    query
        .affinity(problem.exact())
        .ifPresent(
            affinity ->
                judge
                    .symmetry(affinity)
                    .map(check -> stated.symmetry(check, affinity))
                    .ifPresent(checks::add));
    if (withErrorBars && points.stream().allMatch(point -> point.replicas().size() > 1)) {
      Optional.of(judge.errorBars())
          .filter(check -> check.verdict() != Verdict.INCONCLUSIVE)
          .ifPresent(checks::add);
    }
    return checks;
  }

  private static String advice(List<Evidence> points, StatedErrors stated) {
    if (points.stream().allMatch(point -> stated.holds(point.target().at()))) {
      return "; it needs smaller ones, more digits, or a wider --tolerance";
    }
    boolean bare =
        points.stream()
            .anyMatch(point -> point.replicas().size() == 1 && !stated.holds(point.target().at()));
    return "; it needs more replicas, longer ones, or more digits"
        + (bare ? "; a single value needs its stderr" : "");
  }

  /** With every replica's value and seconds, from which a report ranks it. */
  private static Outcome.Point pooled(Query query, Evidence evidence, List<Replica> replicas) {
    Estimate pooled = evidence.pooled(query);
    Map<String, List<Double>> series = new LinkedHashMap<>();
    series.put(Outcome.VALUES, replicas.stream().map(Replica::value).toList());
    if (replicas.stream().noneMatch(replica -> Double.isNaN(replica.seconds()))) {
      series.put(Outcome.SECONDS, replicas.stream().map(Replica::seconds).toList());
    }
    return new Outcome.Point(
        pooled.at(),
        evidence.target().exact().value(),
        pooled.value(),
        pooled.stderr(),
        Map.of(),
        Map.of(),
        series);
  }

  /**
   * Rounding would pass for scatter, or hide it, under an error bar that is finer than the digits.
   */
  private static boolean hasErrorBar(Replica replica) {
    return replica.stderr() == 0 || replica.stderr() >= replica.lastDigit();
  }
}
