package org.tiltbench.reports.internal.jmh;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One benchmark at one set of parameters. */
public record JmhResult(
    Subject subject, Setup setup, Metric primary, Map<String, Metric> secondary) {
  private static final String OWN_PACKAGE = "org.tiltbench.benchmarks.";

  JmhResult of(Subject other) {
    return new JmhResult(other, setup, primary, secondary);
  }

  /** As many as were asked for; zero if it ran in the harness's own JVM. */
  public int forks() {
    return setup.forks();
  }

  /** JMH leaves out a fork that crashed, and says nothing of it in the file. */
  public int lostForks() {
    return primary.hasRawData() ? Math.max(0, forks() - primary.forks().size()) : 0;
  }

  public boolean isOwn() {
    return subject.benchmark().startsWith(OWN_PACKAGE);
  }

  /** Whether this is one of tiltbench's own measurements of cost per accuracy. */
  public boolean measuresAccuracy() {
    return scoresTrials() && !isRung() && !measuresGuide();
  }

  /** Whether it is the same at one of a ladder of budgets. */
  public boolean measuresLadder() {
    return scoresTrials()
        && isRung()
        && secondary.keySet().containsAll(List.of("exact", "squared_error", "cpu_seconds", "work"));
  }

  /** Whether it is the same in a contest of guided and plain cloning. */
  public boolean measuresGuide() {
    return scoresTrials() && subject.benchmark().endsWith(".guide");
  }

  private boolean isRung() {
    return subject.benchmark().endsWith(".ladder");
  }

  private boolean scoresTrials() {
    return subject.params().keySet().containsAll(List.of("problem", "sampler"))
        && isNumber("lambda")
        && secondary.keySet().containsAll(List.of("cost_seconds", "cost_work"));
  }

  public String param(String name) {
    return subject.params().getOrDefault(name, "");
  }

  /** Whether a parameter is a plain decimal. */
  public boolean isNumber(String name) {
    return param(name).matches("-?[0-9]{1,50}(\\.[0-9]{1,50})?([eE]-?[0-9]{1,2})?");
  }

  public double lambda() {
    return Double.parseDouble(param("lambda"));
  }

  public Metric metric(String name) {
    return Objects.requireNonNull(secondary.get(name), name);
  }

  /** A secondary metric's score, or NaN if there is none. */
  public double score(String name) {
    return secondary.containsKey(name) ? metric(name).score() : Double.NaN;
  }

  /** A mean squared error this small is rounding, and says nothing of a sampler's cost. */
  public boolean exactToRounding() {
    return score("squared_error")
        < 1e-24 * Math.max(1, secondary.containsKey("exact") ? Math.pow(score("exact"), 2) : 1);
  }

  /** Whether the sampler doubted most of its own trials. */
  public boolean flagged() {
    return score("reliable") < 0.5;
  }
}
