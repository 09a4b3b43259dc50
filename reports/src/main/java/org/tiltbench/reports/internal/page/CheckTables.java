package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Check;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Verdict;

/** Outcomes of validation as tables, for the terminal and the reports alike. */
public final class CheckTables {
  private CheckTables() {}

  /** One row for each check of a real sampler. */
  public static Table verdicts(List<Outcome> outcomes) {
    List<List<Object>> rows = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      for (Check check : outcome.planted() ? List.<Check>of() : outcome.checks()) {
        rows.add(
            List.of(
                outcome.problem(),
                outcome.sampler(),
                outcome.quantity().label(),
                check.kind(),
                check.verdict().label(),
                check.detail()));
      }
    }
    return new Table(List.of("problem", "sampler", "quantity", "check", "verdict", "detail"), rows);
  }

  /** One row for each planted fault, with the check that caught it. */
  public static Table faults(List<Outcome> outcomes) {
    return new Table(
        List.of("fault", "problem", "sampler", "result", "check", "verdict", "detail"),
        outcomes.stream()
            .filter(Outcome::planted)
            .map(
                o ->
                    List.<Object>of(
                        o.fault(),
                        o.problem(),
                        o.sampler(),
                        o.fate(),
                        o.decisive().kind(),
                        o.decisive().verdict().label(),
                        o.decisive().detail()))
            .toList());
  }

  /** How the checks and the faults ended, in a sentence. */
  public static String summary(List<Outcome> outcomes) {
    Map<Verdict, Integer> checks = new EnumMap<>(Verdict.class);
    outcomes.stream()
        .filter(outcome -> !outcome.planted())
        .flatMap(outcome -> outcome.checks().stream())
        .forEach(check -> checks.merge(check.verdict(), 1, Integer::sum));
    List<String> sentences = new ArrayList<>();
    if (!checks.isEmpty()) {
      sentences.add(
          Stream.of(Verdict.PASS, Verdict.FAIL, Verdict.INCONCLUSIVE, Verdict.ERROR)
              .map(verdict -> checks.getOrDefault(verdict, 0) + " " + verdict.label())
              .collect(Collectors.joining(", ", "Checks: ", ".")));
    }
    List<Outcome> faults = outcomes.stream().filter(Outcome::planted).toList();
    if (!faults.isEmpty()) {
      long caught = faults.stream().filter(fault -> fault.standing() == Verdict.PASS).count();
      sentences.add("Planted faults: " + caught + " of " + faults.size() + " caught.");
    }
    return String.join(" ", sentences);
  }

  /** Every validated point beside its exact value. */
  static Table estimates(List<Outcome> outcomes) {
    List<List<Object>> rows = new ArrayList<>();
    for (Outcome o : outcomes) {
      for (Outcome.Point p : o.points()) {
        rows.add(
            List.of(
                o.problem(),
                o.sampler(),
                o.quantity().label(),
                o.time(),
                p.at(),
                p.exact(),
                p.estimate(),
                p.stderr()));
      }
    }
    return new Table(
        List.of("problem", "sampler", "quantity", "time", "at", "exact", "estimate", "stderr"),
        rows);
  }
}
