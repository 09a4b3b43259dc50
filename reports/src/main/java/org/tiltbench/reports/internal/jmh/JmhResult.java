package org.tiltbench.reports.internal.jmh;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tiltbench.results.internal.costs.Contender;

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

  /**
   * Whether it is one sampler at one budget of a race, which gives it as many trials as the ranking
   * needs.
   */
  public boolean isRaced() {
    return subject.benchmark().endsWith("RankBenchmark.trial")
        && isNumber("at")
        && isNumber("work")
        && secondary.keySet().containsAll(List.of("cost_seconds", "squared_error", "cpu_seconds"));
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
    return Contender.isRounding(score("squared_error"), score("exact"));
  }

  /** Whether the sampler doubted most of its own trials. */
  public boolean flagged() {
    return score("reliable") < 0.5;
  }

  /** Each trial's value of a secondary metric, or its score if the file has only that. */
  public List<Double> trials(String name) {
    return !secondary.containsKey(name)
        ? List.of()
        : metric(name).hasRawData() ? metric(name).samples() : List.of(score(name));
  }
}
