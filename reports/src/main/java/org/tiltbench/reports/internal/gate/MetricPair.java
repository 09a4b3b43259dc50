package org.tiltbench.reports.internal.gate;

import java.util.List;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Spread;
import org.tiltbench.reports.internal.jmh.Unit;
import org.tiltbench.results.internal.stored.Verdict;

/**
 * One metric of one benchmark, in both results.
 *
 * @param paired whether their forks ran by turns
 */
record MetricPair(JmhResult before, JmhResult after, String name, boolean paired) {
  /**
   * Our trials last milliseconds, and the JVMs of one build differ by about a tenth in their speed.
   * A single fork cannot show that, so it is added for each of the two.
   */
  private static final LogError UNSEEN_FORKS =
      new LogError(2 * 0.1 * 0.1, 1e6, LogError.ITERATIONS);

  /** The harness's own allocation comes to a fraction of a byte for each operation. */
  private static final double LEAST_BYTES = 1;

  private boolean primary() {
    return name.equals(Difference.SCORE);
  }

  private Metric of(JmhResult result) {
    Metric metric = primary() ? result.primary() : result.metric(name);
    return metric.unit().equals("B/op") && metric.score() < LEAST_BYTES
        ? new Metric(
            LEAST_BYTES, metric.unit(), List.of(), new Spread(metric.iterations().count(), 0))
        : metric;
  }

  Pending compare(Rules rules) {
    Metric base = of(before);
    Metric fresh = of(after);
    Unit unit = Unit.of(base.unit());
    Unit other = Unit.of(fresh.unit());
    if (!unit.dimension().equals(other.dimension())) {
      return settled(
          Difference.Scores.NONE,
          Change.INCONCLUSIVE,
          "the unit changed from " + base.unit() + " to " + fresh.unit());
    }
    Difference.Scores scores =
        new Difference.Scores(base.score(), other.convert(fresh.score(), unit), base.unit());
    if (!before.param("work").equals(after.param("work")) && before.isOwn()) {
      return settled(
          scores,
          Change.INCONCLUSIVE,
          "the work of a trial differs: give both runs the same --work");
    }
    if (!positive(scores.base()) || !positive(scores.fresh())) {
      boolean stalled =
          primary()
              && positive(scores.base())
              && other.cost(fresh.score()) == Double.POSITIVE_INFINITY;
      if (!primary() && scores.base() == scores.fresh()) {
        return settled(scores, Change.UNCHANGED, "");
      }
      return stalled
          ? settled(scores, Change.REGRESSION, "no operation ended")
          : settled(scores, Change.INCONCLUSIVE, "a score is not a positive number");
    }
    LogError error = error(base, fresh);
    // A count that repeats exactly is exact. A time that does was rounded, or copied.
    boolean exact = !unit.isTime() && error.variance() == 0 && error.freedom() > 0;
    if (!error.known() && !exact) {
      return settled(scores, Change.INCONCLUSIVE, "no spread to judge by: run more forks");
    }
    return new Pending(
        gated(),
        tail ->
            judged(
                rules,
                scores,
                Ratio.around(scores.fresh() / scores.base(), exact ? 0 : error.halfWidth(tail)),
                error.basis()));
  }

  private LogError error(Metric base, Metric fresh) {
    if (paired && base.forks().size() > 1 && base.forks().size() == fresh.forks().size()) {
      return LogError.paired(base, fresh);
    }
    LogError error = LogError.between(base, fresh);
    return before.isOwn()
            && Unit.of(base.unit()).isTime()
            && error.known()
            && error.basis().equals(LogError.ITERATIONS)
        ? error.plus(UNSEEN_FORKS)
        : error;
  }

  private Difference judged(Rules rules, Difference.Scores scores, Ratio ratio, String basis) {
    Ratio cost = Unit.of(scores.unit()).inverse() ? ratio.inverse() : ratio;
    Change change = rules.judge(cost);
    if (!gated()) {
      String why = shared() ? "not gated: it ran with no fork" : "shown, and not gated";
      return row(
          scores,
          ratio,
          change == Change.UNCHANGED ? change : Change.INCONCLUSIVE,
          shared() ? LogError.SHARED : basis,
          why);
    }
    return rules.masks(cost)
        ? row(
            scores,
            ratio,
            Change.INCONCLUSIVE,
            basis,
            "looks worse, but the noise is too large: run more forks")
        : row(scores, ratio, change, basis, "");
  }

  /** Churn is sampled at collections, and repeats the allocation with more noise. */
  private boolean gated() {
    return !shared() && Unit.of(of(before).unit()).isCost() && !name.startsWith("gc.churn");
  }

  private boolean shared() {
    return before.isOwn() && (before.forks() == 0 || after.forks() == 0);
  }

  private Pending settled(Difference.Scores scores, Change change, String note) {
    return Pending.settled(
        row(scores, Ratio.bare(scores.fresh() / scores.base()), change, "", note));
  }

  /** A secondary metric can fail the gate, but never leaves it undecided. */
  private Difference row(
      Difference.Scores scores, Ratio ratio, Change change, String basis, String note) {
    boolean counts = gated() && (primary() || change == Change.REGRESSION);
    return new Difference(
        after.subject(),
        name,
        scores,
        ratio,
        change,
        counts ? Difference.standingOf(change) : Verdict.PASS,
        basis,
        note);
  }

  private static boolean positive(double value) {
    return value > 0 && Double.isFinite(value);
  }
}
