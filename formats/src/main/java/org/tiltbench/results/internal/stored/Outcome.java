package org.tiltbench.results.internal.stored;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * What one experiment measured, and the verdicts on it.
 *
 * @param problem the name and changed parameters, as in {@code sep-bulk sites=6}
 * @param fault the planted fault, or empty for a real sampler
 * @param time infinite for the long-time limit
 */
public record Outcome(
    String problem,
    String sampler,
    String fault,
    Quantity quantity,
    double time,
    int replicas,
    long work,
    double cpuSeconds,
    List<Point> points,
    List<Check> checks) {
  /** The problem of an outcome that pools several. */
  public static final String ALL_PROBLEMS = "all problems";

  /** The series that hold each replica of an outside sampler. */
  public static final String VALUES = "replica_values";

  public static final String SECONDS = "replica_seconds";

  /** The pooled estimate at one λ, q or r, beside the exact value. */
  public record Point(
      double at,
      double exact,
      double estimate,
      double stderr,
      Map<String, String> settings,
      Map<String, Double> diagnostics,
      Map<String, List<Double>> series) {}

  public boolean planted() {
    return !fault.isEmpty();
  }

  /** Whether the judge did its job: the worst verdict, or for a planted fault a pass if caught. */
  public Verdict standing() {
    Verdict worst = Verdict.worst(checks.stream().map(Check::verdict));
    if (!planted() || worst == Verdict.ERROR) {
      return worst;
    }
    return worst == Verdict.FAIL ? Verdict.PASS : Verdict.FAIL;
  }

  /** The check that decided the standing. */
  public Check decisive() {
    return Collections.max(checks, Comparator.comparing(Check::verdict));
  }

  /** For a planted fault: {@code caught}, {@code missed} or {@code error}. */
  public String fate() {
    return switch (standing()) {
      case PASS -> "caught";
      case ERROR -> "error";
      case FAIL, INCONCLUSIVE -> "missed";
    };
  }
}
