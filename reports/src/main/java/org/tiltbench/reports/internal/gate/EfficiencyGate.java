package org.tiltbench.reports.internal.gate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.results.internal.costs.Ratio;
import org.tiltbench.results.internal.costs.SquareMean;
import org.tiltbench.results.internal.stored.Baseline;

/**
 * Compares moves times squared error, for which each trial is a replicate. A few trials see only a
 * large change, so each sampler's ratios are also pooled over λ, and over everything.
 */
final class EfficiencyGate {
  private static final String METRIC = "cost_work";
  private static final String UNIT = "moves*psi^2";

  private record Cell(Baseline.Efficiency base, Baseline.Efficiency fresh) {
    SquareMean before() {
      return new SquareMean(base.mean(), base.trials(), base.relativeVariance());
    }

    SquareMean after() {
      return new SquareMean(fresh.mean(), fresh.trials(), fresh.relativeVariance());
    }

    /** Less what a difference in the number of trials alone would give. */
    double logRatio() {
      DoubleUnaryOperator shortfall = freedom -> Gamma.digamma(freedom / 2) - Math.log(freedom / 2);
      return Math.log(fresh.mean() / base.mean())
          - shortfall.applyAsDouble(after().freedom(before()))
          + shortfall.applyAsDouble(before().freedom(after()));
    }

    double weight() {
      return 1
          / (Gamma.trigamma(after().freedom(before()) / 2)
              + Gamma.trigamma(before().freedom(after()) / 2));
    }
  }

  private final Rules rules;
  private final List<Pending> rows = new ArrayList<>();
  private final Map<Subject, List<Cell>> pools = new LinkedHashMap<>();

  private EfficiencyGate(Rules rules) {
    this.rules = rules;
  }

  /** If {@code timed}, what only one result has is already named by the comparison of times. */
  static List<Pending> compare(Baseline base, Baseline fresh, boolean timed, Rules rules) {
    EfficiencyGate gate = new EfficiencyGate(rules);
    Map<Subject, Baseline.Efficiency> left = new LinkedHashMap<>();
    fresh.costs().forEach(cost -> left.put(subject(cost), cost));
    for (Baseline.Efficiency cost : base.costs()) {
      Baseline.Efficiency match = left.remove(subject(cost));
      if (match != null) {
        gate.add(new Cell(cost, match));
      } else if (!timed) {
        gate.rows.add(Pending.settled(Difference.missing(subject(cost), METRIC, rules)));
      }
    }
    if (!timed) {
      left.keySet()
          .forEach(subject -> gate.rows.add(Pending.settled(Difference.added(subject, METRIC))));
    }
    gate.addPools();
    return gate.rows;
  }

  private static Subject subject(Baseline.Efficiency cost) {
    return new Subject(
        "org.tiltbench.benchmarks.internal.AccuracyBenchmark.psi",
        Map.of("problem", cost.problem(), "sampler", cost.sampler(), "lambda", cost.lambda()),
        "ss",
        1);
  }

  private void add(Cell cell) {
    Subject subject = subject(cell.base());
    Difference.Scores scores = new Difference.Scores(cell.base().mean(), cell.fresh().mean(), UNIT);
    if (!cell.base().work().equals(cell.fresh().work())) {
      settle(
          subject,
          scores,
          Change.INCONCLUSIVE,
          "the work of a trial differs, and with it the bias: use the same --work, or renew the baseline");
    } else if (scores.base() == 0 || scores.fresh() == 0) {
      // A learned guide is exact in most trials and not in a few, so one trial proves nothing.
      boolean lone = Stream.of(cell.before(), cell.after()).anyMatch(SquareMean::carriedByOne);
      Change change =
          lone || scores.fresh() == scores.base()
              ? Change.UNCHANGED
              : scores.fresh() > 0 ? Change.REGRESSION : Change.IMPROVEMENT;
      settle(
          subject,
          scores,
          change,
          "zero is exact to rounding" + (lone ? ", and one trial carries the other" : ""));
    } else if (!(scores.fresh() / scores.base() > 0)
        || Math.min(cell.base().trials(), cell.fresh().trials()) < 2) {
      settle(subject, scores, Change.INCONCLUSIVE, "no spread to judge by: run more trials");
    } else {
      test(subject, scores, "trials", tail -> cell.after().over(cell.before(), tail));
      Stream.of(subject.without("lambda"), subject.without("lambda", "problem"))
          .filter(unused -> rules.covers(subject, METRIC))
          .forEach(pool -> pools.computeIfAbsent(pool, unused -> new ArrayList<>()).add(cell));
    }
  }

  private void addPools() {
    Set<List<Cell>> seen = new HashSet<>();
    pools.forEach(
        (subject, cells) -> {
          if (cells.size() > 1 && seen.add(cells)) {
            double weight = cells.stream().mapToDouble(Cell::weight).sum();
            double ratio =
                Math.exp(
                    cells.stream().mapToDouble(cell -> cell.weight() * cell.logRatio()).sum()
                        / weight);
            // The logarithm of F with this freedom on both sides has the pool's variance.
            double freedom = 4 * weight + 1;
            test(
                subject,
                Difference.Scores.NONE,
                "trials of " + cells.size() + " benchmarks",
                tail -> SquareMean.ratio(ratio, freedom, freedom, tail));
          }
        });
  }

  private void settle(Subject subject, Difference.Scores scores, Change change, String note) {
    rows.add(
        Pending.settled(
            new Difference(
                subject,
                METRIC,
                scores,
                Ratio.bare(scores.fresh() / scores.base()),
                change,
                Difference.standingOf(change),
                "",
                note)));
  }

  private void test(
      Subject subject, Difference.Scores scores, String basis, DoubleFunction<Ratio> interval) {
    rows.add(
        new Pending(
            subject,
            METRIC,
            true,
            tail -> {
              Ratio ratio = interval.apply(tail);
              Change change = rules.thresholdOf(subject, METRIC).judge(ratio);
              return new Difference(
                  subject, METRIC, scores, ratio, change, Difference.standingOf(change), basis, "");
            }));
  }
}
