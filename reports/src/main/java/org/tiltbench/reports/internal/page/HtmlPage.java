package org.tiltbench.reports.internal.page;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Verdict;

/** One page that needs nothing else: its data, its style and the chart library are inside it. */
final class HtmlPage {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final Set<String> GOOD = Set.of("pass", "caught", "improvement");
  private static final Set<String> BAD =
      Set.of("fail", "missed", "error", "inconclusive", "regression", "missing", "none");

  /** A longer text may wrap in its cell. */
  private static final int LONGEST_UNWRAPPED = 40;

  private final List<Chart> charts = new ArrayList<>();

  private HtmlPage() {}

  static String of(Outline outline) {
    HtmlPage page = new HtmlPage();
    List<Map<String, Object>> sections =
        IntStream.range(0, outline.sections().size())
            .mapToObj(i -> page.section(i, outline.sections().get(i)))
            .toList();
    // No "<" may reach the script element, where "</script>" in a name would end it.
    String data = JsonFiles.text(page.charts).replaceAll("\\r?\\n *", "").replace("<", "\\u003c");
    Map<String, Object> model =
        Map.of(
            "sources", outline.shown().stream().map(HtmlPage::heading).toList(),
            "gate",
                outline.gate().stream()
                    .map(
                        gate ->
                            Map.of(
                                "summary",
                                gate.summary(),
                                "tone",
                                tone(gate.standing() == Verdict.PASS)))
                    .toList(),
            "sections", sections,
            "data", data,
            "style", resource("report.css"),
            "library", resource(ECHARTS),
            "script", resource("report.js"));
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory()
        .compile(new StringReader(resource("report.mustache")), "report")
        .execute(html, model);
    return html.toString();
  }

  private static Map<String, Object> heading(Source source) {
    boolean sound =
        source.outcomes().stream().allMatch(outcome -> outcome.standing() == Verdict.PASS);
    return Map.of(
        "name",
        source.name(),
        "origin",
        source.origin(),
        "summary",
        CheckTables.summary(source.outcomes()),
        "tone",
        tone(sound));
  }

  private static String tone(boolean good) {
    return good ? "good" : "bad";
  }

  private Map<String, Object> section(int number, Section section) {
    List<Map<String, Object>> rows =
        section.table().readable(Section.DIGITS).stream()
            .map(
                cells ->
                    Map.<String, Object>of("cells", cells.stream().map(HtmlPage::cell).toList()))
            .toList();
    List<String> columns =
        section.table().columns().stream()
            .map(column -> column.equals("lambda") ? "λ" : column.replace('_', ' '))
            .toList();
    return Map.of(
        "number", number,
        "title", section.title(),
        "note", section.note(),
        "table", rows.isEmpty() ? List.of() : List.of(Map.of("columns", columns, "rows", rows)),
        "galleries",
            section.galleries().stream()
                .map(
                    gallery ->
                        Map.of(
                            "names",
                            gallery.name().isEmpty() ? List.of() : List.of(gallery.name()),
                            "figures",
                            gallery.charts().stream().map(this::figure).toList()))
                .toList());
  }

  private Map<String, Object> figure(Chart chart) {
    charts.add(chart);
    byte[] csv = Format.CSV.render(chart.data()).getBytes(StandardCharsets.UTF_8);
    return Map.of(
        "index",
        charts.size() - 1,
        "title",
        chart.title(),
        "caption",
        chart.caption(),
        "command",
        chart.command(),
        "csv",
        Base64.getEncoder().encodeToString(csv));
  }

  private static Map<String, String> cell(String text) {
    return Map.of(
        "text",
        text,
        "tone",
        GOOD.contains(text)
            ? "good"
            : BAD.contains(text) ? "bad" : text.length() > LONGEST_UNWRAPPED ? "long" : "plain");
  }

  private static String resource(String name) {
    try (InputStream bundled =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(bundled.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
