package org.tiltbench.reports.internal.jmh;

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
  private static final Pattern HEADER =
      Pattern.compile("(?im)^\\W{0,9}benchmark\\W{1,99}mode\\W.{0,99}(score|mean)[ _]error");
  private static final Pattern PARAM = Pattern.compile("(?is)param:\\s*(.*)");

  private final TextFile file;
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
    this.file = file;
    sheet =
        new Sheet(
            file,
            names ->
                names.containsAll(List.of("benchmark", "mode", "unit"))
                    && (names.contains("score") || names.contains("mean")),
            "Benchmark, Mode, Score and Unit, so this is no JMH result",
            Rows.MOST);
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
    numerals = sheet.numerals(samples, score, error);
  }

  static List<JmhResult> read(TextFile file) {
    return new JmhCsv(file).results();
  }

  /** By JMH's own order of columns, which no table of ours has. */
  static boolean recognises(TextFile file) {
    return HEADER.matcher(file.text()).find();
  }

  private List<JmhResult> results() {
    return Rows.results(
        file,
        Setup.Form.CSV,
        sheet.rows().stream()
            .map(row -> new Rows.Row(row.line(), subject(row), metric(row)))
            .toList());
  }

  private Subject subject(Sheet.Row row) {
    Map<String, String> given = new TreeMap<>();
    params.forEach((key, column) -> given.put(key, value(row, column)));
    given.values().removeIf(String::isEmpty);
    return new Subject(
        row.cell(benchmark),
        given,
        row.cell(mode).toLowerCase(Locale.ROOT),
        (int) optional(row, threads, 1));
  }

  /** Blanks inside quotation marks belong to a parameter's value. */
  private static String value(Sheet.Row row, int column) {
    String written = column < row.written().size() ? row.written().get(column) : "";
    return written.equals(written.strip()) ? row.cell(column) : written;
  }

  private Metric metric(Sheet.Row row) {
    return new Metric(
        numerals.number(row, score),
        row.cell(unit),
        List.of(),
        Spread.ofScoreError((long) optional(row, samples, 1), optional(row, error, Double.NaN)));
  }

  /** Some locales write NaN as the replacement character. */
  private double optional(Sheet.Row row, int column, double otherwise) {
    return row.cell(column).matches("[?\\uFFFD]?") ? otherwise : numerals.number(row, column);
  }
}
