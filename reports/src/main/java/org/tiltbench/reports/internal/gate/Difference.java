package org.tiltbench.reports.internal.gate;

import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.results.internal.costs.Ratio;
import org.tiltbench.results.internal.stored.Verdict;

/**
 * One row of a comparison.
 *
 * @param ratio new over base, in the base's unit
 * @param standing what the row does to the gate: a pass if it is only shown
 * @param basis what the interval was taken over
 * @param gated false if it is only shown
 */
public record Difference(
    Subject subject,
    String metric,
    Scores scores,
    Ratio ratio,
    Change change,
    Verdict standing,
    String basis,
    String note,
    boolean gated) {
  static final String SCORE = "score";
  public static final String NOT_GATED = "not gated";

  Difference(
      Subject subject,
      String metric,
      Scores scores,
      Ratio ratio,
      Change change,
      Verdict standing,
      String basis,
      String note) {
    this(subject, metric, scores, ratio, change, standing, basis, note, true);
  }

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

  /** Outside the gate. A change is then neither a regression nor an improvement. */
  Difference shown(String why) {
    boolean moved = change == Change.REGRESSION || change == Change.IMPROVEMENT;
    return new Difference(
        subject,
        metric,
        scores,
        ratio,
        moved ? Change.INCONCLUSIVE : change,
        Verdict.PASS,
        basis,
        NOT_GATED + ": " + why,
        false);
  }

  /** The forks that survived prove a regression, but nothing else. */
  Difference ofSurvivors(String loss) {
    return change == Change.REGRESSION
        ? new Difference(subject, metric, scores, ratio, change, standing, basis, loss)
        : new Difference(
            subject, metric, scores, ratio, Change.INCONCLUSIVE, Verdict.INCONCLUSIVE, basis, loss);
  }

  /** The verdict as people are shown it. */
  public String label() {
    return gated ? change.label() : NOT_GATED;
  }

  /** Whether both results have it. */
  boolean compared() {
    return change != Change.MISSING && change != Change.NEW;
  }
}
