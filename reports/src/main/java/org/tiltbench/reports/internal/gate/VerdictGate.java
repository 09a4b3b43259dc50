package org.tiltbench.reports.internal.gate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.results.internal.stored.Baseline;
import org.tiltbench.results.internal.stored.Verdict;

/** Compares the verdicts of validation. */
final class VerdictGate {
  private record Key(Subject subject, String check) {}

  private VerdictGate() {}

  static List<Pending> compare(Baseline base, Baseline fresh, Rules rules) {
    Map<Key, Verdict> before = verdicts(base);
    Map<Key, Verdict> after = verdicts(fresh);
    List<Pending> rows = new ArrayList<>();
    after.forEach(
        (key, verdict) -> {
          Pending row = Pending.settled(row(key, before.remove(key), verdict));
          // No pattern waives a crash.
          rows.add(verdict == Verdict.ERROR ? row : row.under(rules));
        });
    before
        .keySet()
        .forEach(
            key ->
                rows.add(
                    Pending.settled(Difference.missing(key.subject(), key.check(), rules))
                        .under(rules)));
    return rows;
  }

  private static Map<Key, Verdict> verdicts(Baseline baseline) {
    Map<Key, Verdict> verdicts = new LinkedHashMap<>();
    for (Baseline.Standing one : baseline.verdicts()) {
      Subject subject =
          new Subject(
              "validate",
              Map.of(
                  "problem",
                  one.problem(),
                  "sampler",
                  one.sampler(),
                  "quantity",
                  one.quantity().label()),
              "check",
              1);
      verdicts.merge(
          new Key(subject, one.check()),
          one.verdict(),
          (first, second) -> Verdict.worst(Stream.of(first, second)));
    }
    return verdicts;
  }

  private static Difference row(Key key, @Nullable Verdict before, Verdict after) {
    Change change = change(before, after);
    String note =
        before == null
            ? after.label()
            : before == after && after == Verdict.PASS
                ? ""
                : before.label() + " → " + after.label();
    return Difference.of(key.subject(), key.check(), change, Difference.standingOf(change), note);
  }

  /** A crash always counts. A failure that the base has too is known, and no regression. */
  private static Change change(@Nullable Verdict before, Verdict after) {
    if (after == Verdict.ERROR || (after == Verdict.FAIL && before != Verdict.FAIL)) {
      return Change.REGRESSION;
    }
    if (before == after) {
      return Change.UNCHANGED;
    }
    return after == Verdict.INCONCLUSIVE
        ? Change.INCONCLUSIVE
        : before == null ? Change.NEW : Change.IMPROVEMENT;
  }
}
