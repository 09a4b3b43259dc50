package org.tiltbench.reports.internal.gate;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.costs.Ratio;
import org.tiltbench.results.internal.stored.Verdict;

/** Judges one metric of one benchmark, in both results. */
final class MetricPair {
  /**
   * The JVMs of one build differ by up to a tenth in their speed. Neither one fork of our trials,
   * which last milliseconds, nor the spread of single operations can show that.
   */
  private static final double UNSEEN_SPREAD = 0.1;

  private static final LogError UNSEEN_FORKS =
      new LogError(2 * UNSEEN_SPREAD * UNSEEN_SPREAD, 1e6, LogError.ITERATIONS);

  /** An estimate this much worse is not called unchanged, however wide its interval. */
  private static final double SUSPICIOUS = 0.25;

  private final Matching.Pair pair;
  private final String name;
  private final Measure base;
  private final Measure fresh;
  private final boolean primary;
  private final Threshold threshold;

  /** Whether the user gave its direction, and so asked for it to be gated. */
  private final boolean asked;

  private final Direction direction;
  private final LogError error;

  /** Why it is only shown. */
  private final Optional<String> ungated;

  /** {@code paired} if the forks of the two ran by turns. */
  MetricPair(Matching.Pair pair, String name, boolean paired, Rules rules) {
    this.pair = pair;
    this.name = name;
    base = Measure.of(pair.base(), name);
    fresh = Measure.of(pair.fresh(), name);
    primary = name.equals(Difference.SCORE);
    threshold = rules.thresholdOf(pair.fresh().subject(), name);
    Optional<Direction> given =
        primary ? Optional.empty() : rules.direction(pair.fresh().subject(), name);
    asked = given.isPresent();
    direction = given.orElse(Direction.of(base.unit()));
    error = error(paired);
    ungated = whyUngated();
  }

  private LogError error(boolean paired) {
    int forks = base.judged().forks().size();
    if (paired && forks > 1 && forks == fresh.judged().forks().size()) {
      return LogError.paired(base.judged(), fresh.judged());
    }
    LogError seen = LogError.between(base, fresh);
    if (!seen.known() || !base.unit().isTime()) {
      return seen;
    }
    if (base.countsOperations() || fresh.countsOperations()) {
      return seen.plus(UNSEEN_FORKS).over(LogError.OPERATIONS);
    }
    return pair.base().isOwn() && seen.basis().equals(LogError.ITERATIONS)
        ? seen.plus(UNSEEN_FORKS)
        : seen;
  }

  private Optional<String> whyUngated() {
    if (pair.unforked() && base.unit().isTime()) {
      return Optional.of("it ran with no fork");
    }
    if (primary) {
      return Optional.empty();
    }
    boolean raw = base.stated().hasRawData() && fresh.stated().hasRawData();
    if (Metric.isPercentile(name) && !(raw && asked)) {
      return Optional.of(
          raw
              ? "ask with --percentiles"
              : "only JSON has the forks' own percentiles: use -rf json");
    }
    if (!asked && name.startsWith("gc.churn")) {
      return Optional.of("churn repeats the allocation with more noise");
    }
    if (!asked && Direction.known(pair.base(), name).isEmpty()) {
      return Optional.of("its direction is unknown: give --direction");
    }
    boolean counted =
        base.judged().iterations().count() > 1 || fresh.judged().iterations().count() > 1;
    return counted && (error.known() || exact() || hasZero())
        ? Optional.empty()
        : Optional.of("it has no spread: use JSON with five forks");
  }

  /** A count that repeats exactly is exact. A time that does was rounded, or copied. */
  private boolean exact() {
    return !base.unit().isTime() && error.variance() == 0 && error.freedom() > 0;
  }

  private boolean hasZero() {
    return base.judged().score() == 0 || fresh.judged().score() == 0;
  }

  Pending compare() {
    Pending row = row();
    return ungated.map(row::shown).orElse(row);
  }

  private Pending row() {
    if (!base.unit().dimension().equals(fresh.unit().dimension())) {
      return Pending.settled(
          row(
              Difference.Scores.NONE,
              Ratio.NONE,
              Change.INCONCLUSIVE,
              "",
              "the unit changed from " + base.stated().unit() + " to " + fresh.stated().unit()));
    }
    JmhResult before = pair.base();
    if (before.isOwn() && !before.param("work").equals(pair.fresh().param("work"))) {
      return settled(
          Change.INCONCLUSIVE, "the work of a trial differs: give both runs the same --work");
    }
    if (pair.batchesDiffer()) {
      return settled(
          Change.INCONCLUSIVE,
          "one op was a batch of %s calls, and is now one of %s"
              .formatted(before.setup().batch(), pair.fresh().setup().batch()));
    }
    Difference.Scores scores = scores(base.judged(), fresh.judged());
    if (!positive(scores.base()) || !positive(scores.fresh())) {
      return unmeasured(scores);
    }
    if (!error.known() && !exact()) {
      return settled(Change.INCONCLUSIVE, "no spread to judge by: " + advice());
    }
    return tested(
        tail -> Ratio.around(scores.fresh() / scores.base(), exact() ? 0 : error.halfWidth(tail)));
  }

  /** Where a score is zero, negative or not finite. */
  private Pending unmeasured(Difference.Scores scores) {
    if (primary) {
      if (positive(scores.base())
          && fresh.unit().cost(fresh.judged().score()) == Double.POSITIVE_INFINITY) {
        return settled(Change.REGRESSION, "no operation ended");
      }
    } else if (scores.base() == scores.fresh()) {
      return settled(Change.UNCHANGED, "");
    } else if (hasZero() && positive(scores.base() + scores.fresh())) {
      // A counter that left zero, or reached it, has changed if its other interval excludes zero.
      LogError other = (scores.base() == 0 ? fresh : base).error();
      double ratio = scores.fresh() / scores.base();
      if (other.freedom() > 0) {
        return tested(
            tail ->
                other.halfWidth(tail) < 1
                    ? Ratio.around(ratio, 0)
                    : new Ratio(ratio, 0, Double.POSITIVE_INFINITY));
      }
    }
    return settled(Change.INCONCLUSIVE, "a score is not a positive number");
  }

  private Pending tested(DoubleFunction<Ratio> interval) {
    return new Pending(pair.fresh().subject(), name, true, tail -> judged(interval.apply(tail)));
  }

  private Difference judged(Ratio ratio) {
    Ratio cost = direction.cost(ratio);
    Change change = threshold.judge(cost);
    boolean floored = base.floored() || fresh.floored();
    boolean own = base.restated() || fresh.restated();
    Difference.Scores stated = scores(base.stated(), fresh.stated());
    if (ungated.isPresent()) {
      boolean shared = pair.unforked() && base.unit().isTime();
      return row(
          stated,
          own ? Ratio.bare(stated.fresh() / stated.base()) : ratio,
          change,
          shared ? LogError.SHARED : error.basis(),
          "");
    }
    String note =
        floored
            ? "less than " + floor() + " counts as that much"
            : own ? "the mean of the forks' own values" : "";
    boolean operations = error.basis().equals(LogError.OPERATIONS);
    if (threshold.masks(cost, operations ? UNSEEN_SPREAD : SUSPICIOUS)) {
      change = Change.INCONCLUSIVE;
      note = "looks worse, but the noise is too large: " + advice();
    }
    return row(
        floored ? stated : scores(base.judged(), fresh.judged()),
        ratio,
        change,
        error.basis(),
        note);
  }

  private String floor() {
    Metric least = (base.floored() ? base : fresh).judged();
    return Table.rounded(least.score(), 3) + " " + least.unit();
  }

  private String advice() {
    return base.stated().hasRawData() && fresh.stated().hasRawData()
        ? "run more forks"
        : "use JSON with raw data and five forks";
  }

  private Difference.Scores scores(Metric before, Metric after) {
    return new Difference.Scores(
        before.score(), fresh.unit().convert(after.score(), base.unit()), before.unit());
  }

  private Pending settled(Change change, String note) {
    Difference.Scores scores = scores(base.stated(), fresh.stated());
    return Pending.settled(
        row(scores, Ratio.bare(scores.fresh() / scores.base()), change, "", note));
  }

  /** A secondary metric that nobody asked for can fail the gate, but never leaves it undecided. */
  private Difference row(
      Difference.Scores scores, Ratio ratio, Change change, String basis, String note) {
    return new Difference(
        pair.fresh().subject(),
        name,
        scores,
        ratio,
        change,
        primary || asked || change == Change.REGRESSION
            ? Difference.standingOf(change)
            : Verdict.PASS,
        basis,
        note);
  }

  private static boolean positive(double value) {
    return value > 0 && Double.isFinite(value);
  }
}
