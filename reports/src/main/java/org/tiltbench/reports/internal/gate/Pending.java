package org.tiltbench.reports.internal.gate;

import java.util.List;
import java.util.function.DoubleFunction;
import org.tiltbench.reports.internal.jmh.Subject;

/** A row that waits to learn how many tests share the chance of a false alarm. */
record Pending(Subject subject, String metric, boolean tested, DoubleFunction<Difference> atTail) {
  static Pending settled(Difference row) {
    return new Pending(row.subject(), row.metric(), false, unused -> row);
  }

  /** The same row outside the gate, where it takes no share. */
  Pending shown(String why) {
    return new Pending(subject, metric, false, tail -> atTail.apply(tail).shown(why));
  }

  Pending under(Rules rules) {
    return rules.covers(subject, metric) ? this : shown("left out by a pattern");
  }

  /** Bonferroni's correction, which holds however the benchmarks depend on each other. */
  static List<Difference> settle(List<Pending> all) {
    long tests = Math.max(1, all.stream().filter(Pending::tested).count());
    return all.stream().map(one -> one.atTail().apply(Rules.FAMILY_ERROR / (2 * tests))).toList();
  }
}
