package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.results.internal.stored.FigureResult;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.ResultFolder;

/** Opens a report that has every kind of plot in headless Chromium, with no network. */
@Tag("slow")
class BrowserTest {
  private static final String NAME = "a.B.</script><img src=x onerror=alert(1)>{b|c}";

  @TempDir static Path folder;
  private static ChromeDriver browser;
  private static String page;

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(place -> Stream.of(names).map(name -> new File(place, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeAll
  static void open() throws IOException {
    Optional<File> chromium = onPath("chromium", "chromium-browser");
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      System.err.println(
          "Skipping the test of the report in a browser: chromium and chromedriver are not on the PATH");
    }
    assumeTrue(chromium.isPresent() && driver.isPresent(), "no chromium or no chromedriver");
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--user-data-dir=" + folder.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    options.setCapability("goog:loggingPrefs", logs);
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
    String given = System.getProperty("report");
    page = (given == null ? report() : Path.of(given)).toUri().toString();
  }

  private static void openAt(int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    browser.get("about:blank");
    browser.get(page);
  }

  /** The page changes its view in an event of its own, after the click has returned. */
  private static WebElement follow(WebElement link) {
    String id = link.getDomAttribute("href").substring(1);
    link.click();
    browser.executeAsyncScript(
        "const [id, done] = arguments; (function wait() { document.getElementById(id).hidden ? setTimeout(wait, 5) : done(); })();",
        id);
    return browser.findElement(By.id(id));
  }

  private static Path report() throws IOException {
    String older = folder.resolve("older").toString();
    String newer = folder.resolve("newer").toString();
    String bench = "bench --problem sep-bulk --lambda -0.3,0.3 --forks 0 --work 5e4 --trials 3";
    for (Invocation run :
        List.of(
            Invocation.of(
                "bench --ladder" + bench.substring(5),
                "--out",
                folder.resolve("ladder").toString()),
            Invocation.of(bench, "--out", older),
            Invocation.of(bench + " --seed 2", "--out", newer),
            Invocation.of(
                "bench --rank --problem coin --lambda 0.1 --sampler direct,biased --work 3e7 --trials 2",
                "--out",
                newer + "-rank"),
            Invocation.of("sample coin --distribution --sampler biased --work 1e6", "--out", newer),
            Invocation.of("exact coin --distribution", "--out", newer),
            Invocation.of("validate --problem coin --sampler biased", "--out", newer))) {
      assertEquals(0, run.code(), run.err());
    }
    Figure.Curve disc =
        new Figure.Curve(
            NAME,
            Figure.Style.OUTLINE,
            List.of(Figure.Point.at(0, 0), Figure.Point.at(1, 1), Figure.Point.at(0, 1)));
    List<Figure> figures =
        List.of(
            new Figure(NAME, NAME, NAME, "x", "y", List.of(disc), List.of(), 0),
            new Figure(NAME, "picture", "cells", "x", "y", List.of(), List.of("012", "210"), 5));
    Files.writeString(
        Path.of(newer, ResultFolder.FIGURES),
        JsonFiles.text(new FigureResult(1, Provenance.now(1, "quick"), figures)));
    Path foreign =
        Files.writeString(
            folder.resolve("foreign.csv"),
            "Benchmark,Mode,Samples,Score,Score Error,Unit\n" + NAME + ",avgt,5,2,0.1,ns/op\n");
    Invocation report =
        Invocation.of(
            "report",
            foreign.toString(),
            folder.resolve("ladder").toString(),
            newer + "-rank",
            older,
            newer,
            "--baseline",
            older,
            "--out",
            folder.resolve("report").toString());
    return Path.of(report.out().strip());
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.quit();
    }
  }

  /** Whatever reaches past the window, and each chart of the open view that lacks a part. */
  private static Object flaws() {
    return browser.executeScript(
        """
        const charts = JSON.parse(document.getElementById("charts").textContent);
        const view = document.querySelector(".view:not([hidden])");
        // Axes and grid lines are unfilled and pale, so a coloured shape or an image is data.
        const data = /#(E69F00|0072B2|009E73|D55E00|CC79A7|56B4E9|666666|aab2ba|000000)/i;
        const within = (inner, outer) => inner.left >= outer.left - 1 && inner.right <= outer.right + 1;
        const box = (element) => element.getBoundingClientRect();
        const flawed = [...view.querySelectorAll("figure")].filter((figure) => {
          const chart = charts[figure.querySelector(".chart").dataset.chart];
          const svg = figure.querySelector("svg");
          const labels = [chart.up.title, ...(chart.rows.length ? [] : [chart.across.title])];
          return !svg || !(data.test(svg.innerHTML) || svg.querySelector("image")) || /NaN|log₁₀/.test(svg.textContent)
            || labels.some((label) => !label || !svg.textContent.includes(label)) || !chart.caption
            || [...svg.querySelectorAll("text")].some((text) => !within(box(text), box(svg)))
            || atob(figure.querySelector("a.data").href.split(",")[1]).split("\\n").length < 3
            || !figure.querySelector("code").textContent.startsWith("tiltbench ");
        }).map((figure) => figure.querySelector("h3").textContent);
        const clipped = [...view.querySelectorAll("td, th, p, figure, .cell")].filter((part) => part.offsetParent && !within(box(part), box(document.body)));
        return [...flawed, ...clipped.map((part) => part.textContent)];
        """);
  }

  @ParameterizedTest
  @ValueSource(ints = {1300, 400})
  void theFirstScreenAnswersAndOneClickLeadsToEveryChart(int width) {
    openAt(width);
    assertEquals(
        true,
        browser.executeScript(
            "return ['verdict', 'map'].every((id) => document.getElementById(id).getBoundingClientRect().bottom <= innerHeight)"));
    assertEquals(List.of(), flaws());
    for (WebElement link : browser.findElements(By.cssSelector("nav a"))) {
      WebElement view = follow(link);
      assertEquals(List.of(), flaws(), view.getDomAttribute("id"));
      follow(view.findElement(By.cssSelector("header a")));
    }
    int charts = browser.findElements(By.tagName("figure")).size();
    assertTrue(charts >= 15, () -> charts + " plots");
    assertEquals(charts, browser.findElements(By.cssSelector("figure svg")).size());
    assertEquals(List.of(), browser.manage().logs().get(LogType.BROWSER).getAll());
    assertEquals(
        0L,
        browser.executeScript(
            "return performance.getEntriesByType('resource').length + document.images.length"));
  }

  private static List<String> shown(WebElement table, int column) {
    return table
        .findElements(By.cssSelector("tbody tr:not([hidden]) td:nth-child(" + column + ")"))
        .stream()
        .map(WebElement::getText)
        .toList();
  }

  @Test
  void aTableSortsByNumberAndFilters() {
    openAt(1300);
    WebElement view = follow(browser.findElement(By.linkText("Benchmarks")));
    WebElement table =
        view.findElement(
            By.xpath(".//section[starts-with(h2, 'Cost per accuracy')]/div[@class != 'figures']"));

    table.findElement(By.xpath(".//input")).sendKeys("TPS");
    assertEquals(Set.of("tps"), Set.copyOf(shown(table, 2)));
    table
        .findElement(By.xpath(".//input"))
        .sendKeys(Keys.BACK_SPACE, Keys.BACK_SPACE, Keys.BACK_SPACE, "biased");
    for (Comparator<Double> order :
        List.of(Comparator.<Double>naturalOrder(), Comparator.<Double>reverseOrder())) {
      table.findElement(By.xpath(".//button[. = 'cost seconds']")).click();
      List<Double> costs = shown(table, 4).stream().map(Double::valueOf).toList();
      assertTrue(costs.size() > 1);
      assertEquals(costs.stream().sorted(order).toList(), costs);
    }
  }

  @Test
  void theMapLeadsToAProblemWhoseChartsSaveAsSvg() {
    openAt(1300);
    WebElement cell = browser.findElement(By.cssSelector("#map .cell"));
    String problem = browser.findElement(By.cssSelector("#map .problem > a")).getText();
    WebElement view = follow(cell);
    assertEquals(problem, view.findElement(By.tagName("h1")).getText());
    assertEquals(
        List.of("svg", true),
        browser.executeScript(
            """
        const figure = arguments[0].querySelector("figure");
        const save = figure.querySelector("a.save");
        save.addEventListener("click", (event) => event.preventDefault());
        save.click();
        const file = new DOMParser().parseFromString(decodeURIComponent(save.href.replace(/^[^,]*,/, "")), "image/svg+xml").documentElement;
        const words = [figure.querySelector(".legend > span").textContent.slice(2), "CPU seconds of a trial", "Cost against budget"];
        return [file.localName, words.every((text) => file.textContent.includes(text))];
        """,
            view));
  }
}
