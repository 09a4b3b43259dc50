package org.tiltbench.reports.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Subject;

/** Compares JMH's scores and secondary metrics. */
final class TimingGate {
  private TimingGate() {}

  static List<Pending> compare(Matching matching, boolean paired, Rules rules) {
    List<Pending> rows = new ArrayList<>();
    for (Matching.Pair pair : matching.pairs()) {
      rows.add(
          withLosses(
              pair.fresh(), new MetricPair(pair, Difference.SCORE, paired, rules).compare()));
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
                rows.add(
                    withLosses(
                        result,
                        Pending.settled(Difference.added(result.subject(), Difference.SCORE)))));
    return rows;
  }

  private static Pending withLosses(JmhResult fresh, Pending row) {
    if (fresh.lostForks() == 0) {
      return row;
    }
    String loss =
        fresh.lostForks() + " of " + fresh.forks() + " forks are lost, and may have crashed";
    return new Pending(
        row.subject(),
        row.metric(),
        row.tested(),
        tail -> row.atTail().apply(tail).ofSurvivors(loss));
  }

  /**
   * Ours are errors and diagnostics, of which {@link EfficiencyGate} judges the one that counts.
   */
  private static Set<String> secondaries(JmhResult result) {
    return result.isOwn() ? Set.of() : result.secondary().keySet();
  }

  private static Pending secondary(Matching.Pair pair, String name, boolean paired, Rules rules) {
    Subject subject = pair.fresh().subject();
    boolean before = pair.base().secondary().containsKey(name);
    if (before && pair.fresh().secondary().containsKey(name)) {
      return new MetricPair(pair, name, paired, rules).compare();
    }
    Pending lone =
        Pending.settled(
            before ? Difference.missing(subject, name, rules) : Difference.added(subject, name));
    return before && rules.direction(subject, name).isPresent()
        ? lone
        : lone.shown(before ? "only the base has it" : "the base lacks it");
  }
}
