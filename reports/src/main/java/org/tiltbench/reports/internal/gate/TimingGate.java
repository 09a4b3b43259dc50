package org.tiltbench.reports.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.results.internal.stored.Verdict;

/** Compares JMH's scores and secondary metrics. */
final class TimingGate {
  private TimingGate() {}

  static List<Pending> compare(Matching matching, boolean paired, Rules rules) {
    List<Pending> rows = new ArrayList<>();
    for (Matching.Pair pair : matching.pairs()) {
      rows.add(new MetricPair(pair.base(), pair.fresh(), Difference.SCORE, paired).compare(rules));
      Set<String> names = new TreeSet<>(secondaries(pair.base()));
      names.addAll(secondaries(pair.fresh()));
      names.forEach(name -> rows.add(secondary(pair, name, paired, rules)));
    }
    matching
        .vanished()
        .forEach(
            result ->
                rows.add(
                    Pending.settled(
                        Difference.missing(result.subject(), Difference.SCORE, rules))));
    matching
        .added()
        .forEach(
            result ->
                rows.add(Pending.settled(Difference.added(result.subject(), Difference.SCORE))));
    return rows;
  }

  /**
   * Ours are errors and diagnostics, of which {@link EfficiencyGate} judges the one that counts.
   */
  private static Set<String> secondaries(JmhResult result) {
    return result.isOwn() ? Set.of() : result.secondary().keySet();
  }

  private static Pending secondary(Matching.Pair pair, String name, boolean paired, Rules rules) {
    Subject subject = pair.fresh().subject();
    if (!pair.base().secondary().containsKey(name)) {
      return Pending.settled(Difference.added(subject, name));
    }
    return pair.fresh().secondary().containsKey(name)
        ? new MetricPair(pair.base(), pair.fresh(), name, paired).compare(rules)
        : Pending.settled(
            Difference.of(
                subject,
                name,
                Change.MISSING,
                Verdict.PASS,
                "not gated: a profiler's metrics come and go"));
  }
}
