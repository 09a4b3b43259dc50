package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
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
class BrowserTest {
  private static final String NAME = "a.B.</script><img src=x onerror=alert(1)>{b|c}";

  @TempDir static Path folder;
  private static ChromeDriver browser;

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
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
    String given = System.getProperty("report");
    browser.get((given == null ? report() : Path.of(given)).toUri().toString());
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

  @Test
  void everyChartIsDrawnWithItsAxesCaptionDataAndCommand() {
    List<WebElement> figures = browser.findElements(By.tagName("figure"));
    assertTrue(figures.size() >= 15, () -> figures.size() + " plots");
    // Axes and grid lines are unfilled and pale, so a coloured shape or an image is data.
    Object flawed =
        browser.executeScript(
            """
        const charts = JSON.parse(document.getElementById("charts").textContent);
        const data = /#(E69F00|0072B2|009E73|D55E00|CC79A7|56B4E9|666666|aab2ba)/i;
        return [...document.querySelectorAll("figure")].filter((figure, i) => {
          const svg = figure.querySelector("svg");
          const labels = [charts[i].up, ...(charts[i].rows.length ? [] : [charts[i].across])];
          return !svg || !(data.test(svg.innerHTML) || svg.querySelector("image")) || /NaN/.test(svg.innerHTML)
            || labels.some((label) => !label || !svg.textContent.includes(label))
            || !charts[i].caption
            || atob(figure.querySelector("a[download]").href.split(",")[1]).split("\\n").length < 3
            || !figure.querySelector("code").textContent.startsWith("tiltbench ");
        }).map((figure) => figure.querySelector("h3").textContent);
        """);
    assertEquals(List.of(), flawed);
  }

  @Test
  void nothingIsLoggedLoadedOrInjected() {
    assertEquals(List.of(), browser.manage().logs().get(LogType.BROWSER).getAll());
    assertEquals(
        0L,
        browser.executeScript(
            "return performance.getEntriesByType('resource').length + document.images.length"));
  }

  @Test
  void itOpensWithTheAnswerAndFitsAPhone() {
    assertTrue(browser.findElement(By.tagName("h2")).getText().startsWith("Which sampler to use"));
    assertEquals(360L, browser.executeScript("return document.documentElement.scrollWidth"));
  }
}
