package org.tiltbench.reports.internal.jmh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltbench.results.internal.text.Numerals;
import org.tiltbench.results.internal.text.Sheet;
import org.tiltbench.results.internal.text.TextFile;

/** Reads JMH's CSV, in which a secondary metric is a row of its own, named benchmark:metric. */
final class JmhCsv {
  private static final int MOST_ROWS = 10 * JmhFiles.MOST_BENCHMARKS;
  private static final Pattern PARAM = Pattern.compile("(?is)param:\\s*(.*)");

  private final Sheet sheet;
  private final int benchmark;
  private final int mode;
  private final int threads;
  private final int samples;
  private final int score;
  private final int error;
  private final int unit;
  private final Map<String, Integer> params = new TreeMap<>();
  private final Numerals numerals;

  private JmhCsv(TextFile file) {
    sheet =
        new Sheet(
            file,
            names ->
                names.containsAll(List.of("benchmark", "mode", "unit"))
                    && (names.contains("score") || names.contains("mean")),
            "Benchmark, Mode, Score and Unit, so this is no JMH result",
            MOST_ROWS);
    benchmark = sheet.column("benchmark");
    mode = sheet.column("mode");
    threads = sheet.column("threads");
    samples = sheet.column("samples|cnt");
    score = sheet.column("score|mean");
    error = sheet.column("(score|mean)[ _]error.*");
    unit = sheet.column("unit");
    List<String> titles = sheet.titles();
    for (int column = 0; column < titles.size(); column++) {
      Matcher param = PARAM.matcher(titles.get(column));
      if (param.matches()) {
        params.put(param.group(1), column);
      }
    }
    numerals = sheet.numerals(score, error);
  }

  static List<JmhResult> read(TextFile file) {
    return new JmhCsv(file).results();
  }

  private List<JmhResult> results() {
    List<JmhResult> results = new ArrayList<>();
    Map<Subject, Map<String, Metric>> secondaries = new HashMap<>();
    // Sorting in a spreadsheet may have put a secondary metric above its benchmark.
    for (Sheet.Row row :
        sheet.rows().stream()
            .sorted(Comparator.comparing(one -> one.cell(benchmark).contains(":")))
            .toList()) {
      String[] parts = row.cell(benchmark).split(":", 2);
      Subject subject = subject(parts[0], row);
      Map<String, Metric> known = secondaries.get(subject);
      if (parts.length == 2 && known != null) {
        known.put(JmhFiles.metricName(parts[0], parts[1]), metric(row, row.cell(unit)));
      } else {
        JmhResult result = primary(row);
        secondaries.put(result.subject(), result.secondary());
        results.add(result);
      }
    }
    return results;
  }

  private JmhResult primary(Sheet.Row row) {
    if (row.cell(benchmark).isEmpty()) {
      throw sheet.refusal(row, "the row names no benchmark");
    }
    JmhResult result =
        new JmhResult(
            subject(row.cell(benchmark), row),
            1,
            "",
            metric(row, Unit.ofScore(row.cell(unit))),
            new TreeMap<>());
    JmhFiles.flaw(result)
        .ifPresent(
            flaw -> {
              throw sheet.refusal(row, flaw);
            });
    return result;
  }

  private Subject subject(String name, Sheet.Row row) {
    Map<String, String> given = new TreeMap<>();
    params.forEach((key, column) -> given.put(key, row.cell(column)));
    given.values().removeIf(String::isEmpty);
    return new Subject(
        name, given, row.cell(mode).toLowerCase(Locale.ROOT), (int) optional(row, threads, 1));
  }

  private Metric metric(Sheet.Row row, String in) {
    return new Metric(
        numerals.number(row, score),
        in,
        List.of(),
        Spread.ofScoreError((long) optional(row, samples, 1), optional(row, error, Double.NaN)));
  }

  /** Some locales write NaN as the replacement character. */
  private double optional(Sheet.Row row, int column, double otherwise) {
    return row.cell(column).matches("[?\\uFFFD]?") ? otherwise : numerals.number(row, column);
  }
}
