package org.tiltbench.reports.internal.jmh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tiltbench.results.internal.text.TextFile;

/** Joins the rows of a table of JMH's, in which a secondary metric is named benchmark:metric. */
final class Rows {
  static final int MOST = 10 * JmhFiles.MOST_BENCHMARKS;

  /** The subject bears the row's whole name. */
  record Row(long line, Subject subject, Metric metric) {}

  private Rows() {}

  static List<JmhResult> results(TextFile file, Setup.Form form, List<Row> rows) {
    List<JmhResult> results = new ArrayList<>();
    Map<Subject, List<JmhResult>> runs = new HashMap<>();
    Map<Subject, Integer> seen = new HashMap<>();
    // Sorting in a spreadsheet may have put a secondary metric above its benchmark.
    for (Row row :
        rows.stream()
            .sorted(Comparator.comparing(one -> one.subject().benchmark().contains(":")))
            .toList()) {
      String[] parts = row.subject().benchmark().split(":", 2);
      List<JmhResult> owners = runs.get(row.subject().named(parts[0]));
      if (parts.length == 2 && owners != null) {
        // Where a benchmark ran several times, its metrics come in the same order.
        int run = Math.min(seen.merge(row.subject(), 1, Integer::sum), owners.size()) - 1;
        owners.get(run).secondary().put(JmhFiles.metricName(parts[0], parts[1]), row.metric());
      } else {
        JmhResult result = primary(file, form, row);
        runs.computeIfAbsent(result.subject(), unused -> new ArrayList<>()).add(result);
        results.add(result);
        JmhFiles.requireFew(file, row.line(), results.size());
      }
    }
    return results;
  }

  private static JmhResult primary(TextFile file, Setup.Form form, Row row) {
    if (row.subject().benchmark().isEmpty()) {
      throw file.refusal(row.line(), "the row names no benchmark");
    }
    Metric score = row.metric();
    return JmhFiles.checked(
        file,
        row.line(),
        new JmhResult(
            row.subject(),
            Setup.ofSummary(form),
            new Metric(score.score(), Unit.ofScore(score.unit()), List.of(), score.iterations()),
            new TreeMap<>()));
  }
}
