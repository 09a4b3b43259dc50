package org.tiltbench.reports.internal.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tiltbench.reports.internal.gate.Matching;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Names;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.reports.internal.jmh.Unit;

/**
 * One benchmark over several runs.
 *
 * @param newest its last result, which gives it its name and its unit
 * @param byRun its results, by the number of their run from 0
 */
record History(JmhResult newest, SortedMap<Integer, JmhResult> byRun) {
  /** Every benchmark of these runs, which go from the oldest to the newest. */
  static List<History> of(List<List<JmhResult>> runs) {
    Map<Subject, History> all = new LinkedHashMap<>();
    for (int run = runs.size() - 1; run >= 0; run--) {
      Matching matching =
          Matching.of(runs.get(run), all.values().stream().map(History::newest).toList());
      for (Matching.Pair pair : matching.pairs()) {
        Objects.requireNonNull(all.get(pair.fresh().subject())).byRun.put(run, pair.base());
      }
      for (JmhResult result : matching.vanished()) {
        all.computeIfAbsent(result.subject(), unused -> new History(result, new TreeMap<>()))
            .byRun
            .put(run, result);
      }
    }
    return List.copyOf(all.values());
  }

  String type() {
    return newest.subject().benchmark().replaceFirst("\\.[^.]*$", "");
  }

  String method() {
    return Names.ending(newest.subject().benchmark(), 1);
  }

  /** Within its class. */
  String name() {
    return (method() + " " + newest.subject().settings()).strip();
  }

  /** The score of one of its results, in a unit of the same sense, with its 95% interval. */
  static Chart.Mark mark(double x, Metric score, String unit) {
    double scale = Unit.of(score.unit()).convert(1, Unit.of(unit));
    return Chart.Mark.around(x, scale * score.score(), scale * score.spread().halfWidth());
  }

  /** The same for a logarithmic axis. */
  static Chart.Mark logMark(double x, Metric score, String unit) {
    Chart.Mark plain = mark(x, score, unit);
    return Chart.Mark.around(
        x, Math.log10(plain.y()), (plain.high() / plain.y() - 1) / Math.log(10));
  }

  /** Which way is better, if that is known. */
  static String sense(String unit) {
    return !Unit.of(unit).isCost()
        ? ""
        : Unit.of(unit).inverse() ? "Higher is better. " : "Lower is better. ";
  }
}
