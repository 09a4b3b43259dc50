package org.tiltbench.reports.internal.gate;

import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.results.internal.stored.Verdict;

/**
 * One row of a comparison.
 *
 * @param ratio new over base, in the base's unit
 * @param standing what the row does to the gate: a pass if it is only shown
 * @param basis what the interval was taken over
 */
public record Difference(
    Subject subject,
    String metric,
    Scores scores,
    Ratio ratio,
    Change change,
    Verdict standing,
    String basis,
    String note) {
  static final String SCORE = "score";

  /** The two values in the base's unit; NaN where there is none. */
  public record Scores(double base, double fresh, String unit) {
    static final Scores NONE = new Scores(Double.NaN, Double.NaN, "");
  }

  static Difference of(
      Subject subject, String metric, Change change, Verdict standing, String note) {
    return new Difference(subject, metric, Scores.NONE, Ratio.NONE, change, standing, "", note);
  }

  static Difference missing(Subject subject, String metric, Rules rules) {
    return of(
        subject,
        metric,
        Change.MISSING,
        rules.allowMissing() ? Verdict.PASS : Verdict.FAIL,
        rules.allowMissing() ? "allowed to be missing" : "");
  }

  static Difference added(Subject subject, String metric) {
    return of(subject, metric, Change.NEW, Verdict.PASS, "");
  }

  static Verdict standingOf(Change change) {
    return change == Change.REGRESSION
        ? Verdict.FAIL
        : change == Change.INCONCLUSIVE ? Verdict.INCONCLUSIVE : Verdict.PASS;
  }

  /** Whether both results have it. */
  boolean compared() {
    return change != Change.MISSING && change != Change.NEW;
  }
}
