package org.tiltbench.reports.internal;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.tiltbench.validation.internal.results.JsonFiles;
import org.tiltbench.validation.internal.results.Verdict;

/** One page that needs nothing else: its data, its style and the chart library are inside it. */
final class HtmlPage {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final Set<String> GOOD = Set.of("pass", "caught");
  private static final Set<String> BAD = Set.of("fail", "missed", "error", "inconclusive");

  private final List<Chart> charts = new ArrayList<>();

  private HtmlPage() {}

  static String of(List<Source> sources) {
    HtmlPage page = new HtmlPage();
    List<Map<String, Object>> parts = sources.stream().map(page::part).toList();
    // No "<" may reach the script element, where "</script>" in a name would end it.
    String data = JsonFiles.text(page.charts).replaceAll("\\R *", "").replace("<", "\\u003c");
    Map<String, Object> model =
        Map.of(
            "sources",
            parts,
            "data",
            data,
            "style",
            resource("report.css"),
            "library",
            resource(ECHARTS),
            "script",
            resource("report.js"));
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory()
        .compile(new StringReader(resource("report.mustache")), "report")
        .execute(html, model);
    return html.toString();
  }

  private Map<String, Object> part(Source source) {
    boolean sound =
        source.outcomes().stream().allMatch(outcome -> outcome.standing() == Verdict.PASS);
    return Map.of(
        "name", source.name(),
        "origin", source.origin(),
        "summary", Tables.summary(source.outcomes()),
        "tone", sound ? "good" : "bad",
        "galleries", galleries(source),
        "sections", Section.of(source).stream().map(HtmlPage::section).toList());
  }

  /** The plots of each paper, and then those of each problem. */
  private List<Map<String, Object>> galleries(Source source) {
    List<Map<String, Object>> galleries = new ArrayList<>();
    PaperCharts.of(source)
        .forEach(
            (paper, own) -> {
              if (own.stream().anyMatch(Chart::hasData)) {
                galleries.add(gallery("After " + paper, own.stream()));
              }
            });
    for (String problem : source.problems()) {
      galleries.add(
          gallery(
              problem,
              Stream.concat(
                  EstimateCharts.of(source, problem).charts().stream(),
                  CostCharts.of(source, problem).charts().stream())));
    }
    return galleries;
  }

  private Map<String, Object> gallery(String name, Stream<Chart> shown) {
    List<Map<String, Object>> figures = new ArrayList<>();
    shown
        .filter(Chart::hasData)
        .forEach(
            chart -> {
              figures.add(
                  Map.of(
                      "index", charts.size(), "title", chart.title(), "caption", chart.caption()));
              charts.add(chart);
            });
    return Map.of("name", name, "figures", figures);
  }

  private static Map<String, Object> section(Section section) {
    List<Map<String, Object>> rows =
        section.table().readable(Section.DIGITS).stream()
            .map(
                cells ->
                    Map.<String, Object>of("cells", cells.stream().map(HtmlPage::cell).toList()))
            .toList();
    return Map.of(
        "title",
        section.title(),
        "note",
        section.note(),
        "columns",
        section.table().columns(),
        "rows",
        rows);
  }

  private static Map<String, String> cell(String text) {
    return Map.of(
        "text", text, "tone", GOOD.contains(text) ? "good" : BAD.contains(text) ? "bad" : "plain");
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
