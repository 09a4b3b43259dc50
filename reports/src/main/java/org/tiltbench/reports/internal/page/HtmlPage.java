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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.results.internal.stored.JsonFiles;

/** One page that needs nothing else: its data, its style and the chart library are inside it. */
final class HtmlPage {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final Set<String> GOOD = Set.of("pass", "caught", "improvement", "cheapest");
  private static final Set<String> BAD =
      Set.of(
          "fail",
          "missed",
          "error",
          "inconclusive",
          "regression",
          "missing",
          "wrong and not flagged",
          "failed validation");

  /** A longer text may wrap in its cell. */
  private static final int LONGEST_UNWRAPPED = 16;

  private final List<Chart> charts = new ArrayList<>();

  private HtmlPage() {}

  static String of(Outline outline) {
    HtmlPage page = new HtmlPage();
    List<View> views = outline.views();
    BinaryOperator<String> link =
        (group, title) ->
            IntStream.range(0, views.size())
                .filter(
                    i -> views.get(i).group().equals(group) && views.get(i).title().equals(title))
                .mapToObj(i -> "#view-" + i)
                .findFirst()
                .orElse("");
    Map<String, Object> model = new HashMap<>();
    model.put(
        "headlines",
        outline.headlines().stream()
            .map(
                headline ->
                    Map.of(
                        "text",
                        headline.text(),
                        "tone",
                        tone(headline.good()),
                        "link",
                        link.apply(Outline.TOPICS, headline.view())))
            .toList());
    model.put("advises", outline.ranking().advises());
    model.put(
        "map", SamplerMap.rows(outline.ranking(), name -> link.apply(Outline.PROBLEMS, name)));
    model.put("ranking", link.apply(Outline.TOPICS, Outline.RANKING));
    model.put("short", outline.ranking().tooShort() ? Ranking.TOO_SHORT : "");
    model.put(
        "groups",
        views.stream()
            .collect(
                Collectors.groupingBy(
                    View::group,
                    LinkedHashMap::new,
                    Collectors.mapping(
                        view ->
                            Map.of(
                                "title",
                                view.title(),
                                "link",
                                link.apply(view.group(), view.title())),
                        Collectors.toList())))
            .entrySet()
            .stream()
            .map(group -> Map.of("name", group.getKey(), "links", group.getValue()))
            .toList());
    model.put(
        "sources",
        outline.shown().stream()
            .map(source -> Map.of("name", source.name(), "origin", source.origin()))
            .toList());
    model.put("opening", outline.opening().stream().map(page::section).toList());
    model.put(
        "views",
        IntStream.range(0, views.size())
            .mapToObj(
                i ->
                    Map.of(
                        "number",
                        i,
                        "title",
                        views.get(i).title(),
                        "sections",
                        views.get(i).sections().stream().map(page::section).toList()))
            .toList());
    // No "<" may reach the script element, where "</script>" in a name would end it.
    model.put("data", JsonFiles.line(page.charts).replace("<", "\\u003c"));
    model.put("style", resource("report.css"));
    model.put("library", resource(ECHARTS));
    model.put(
        "script",
        Stream.of("charts.js", "tables.js", "views.js")
            .map(HtmlPage::resource)
            .collect(Collectors.joining()));
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory(name -> new StringReader(resource(name.replaceFirst("^.*/", ""))))
        .compile("report.mustache")
        .execute(html, model);
    return html.toString();
  }

  private static String tone(boolean good) {
    return good ? "good" : "bad";
  }

  private Map<String, Object> section(Section section) {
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
