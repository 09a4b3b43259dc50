package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.cli.internal.Invocation.csv;
import static org.tiltbench.cli.internal.Invocation.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.results.internal.stored.Verdict;

class CommandsTest {
  @TempDir Path folder;

  /** The values come from a separate Python program. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ssep-1 --distribution --range 400:400       | log_p | -1591.79955781
          ssep-3 --distribution --range -25:0         | log_p | -86.4270806124
          ssep-3 --lambda -2,2                        | psi   | 0.129399101325
          sep-boundary --lambda -1.5:1:0.5            | psi   | 2.08941511252
          sep-boundary --lambda 0.3 --time 20         | psi   | 0.243014461409
          sep-bulk -p sites=14 --lambda 1             | psi   | 4.87803047153
          tasep-ring --lambda -0.1                    | psi   | -0.00991513588385
          coin --distribution                         | log_p | -69.314718056
          coin --tail 9 --time 10                     | log_tail | -6.9314718056
          brownian-ring --lambda 1                    | psi   | 185.450254553
          heat-2 --lambda 0.09 --time 100             | psi   | 0.331092313257
          box-map --tail 35.5 --time 40               | log_tail | -40.4321025003
          bernoulli-runs --distribution --range 50:50 | log_p | -194.147066991
          box-map --transport                         | diffusion | 0.25
          coin --rate-function 1                      | rate  | 0.69314718056
          sep-boundary --affinity                     | affinity | 0.48827212830
          """)
  void exactGivesKnownValues(String words, String column, double expected) throws IOException {
    assertEquals(expected, number(csv("exact " + words).get(0), column), 1e-9 * Math.abs(expected));
  }

  @Test
  void listNamesEveryPairAndExplainsEveryName() throws IOException {
    List<CSVRecord> pairs = csv("list");
    assertEquals(103, pairs.size());
    for (CSVRecord pair : pairs) {
      assertFalse(csv("list " + pair.get("problem")).isEmpty());
      assertFalse(csv("list " + pair.get("sampler")).isEmpty());
    }
  }

  @Test
  void aSampledDistributionCoversTheExactOne() throws IOException {
    Map<String, CSVRecord> sampled = new HashMap<>();
    csv("sample ssep-1 --distribution --sampler biased --work 1e8")
        .forEach(row -> sampled.put(row.get("q"), row));
    for (CSVRecord exact : csv("exact ssep-1 --distribution")) {
      CSVRecord row = sampled.get(exact.get("q"));
      assertEquals(number(exact, "log_p"), number(row, "log_p"), 0.1);
      assertEquals("true", row.get("reliable"));
    }
  }

  /** Six standard errors, on 96 results: 1e-4 false failures. */
  @ParameterizedTest
  @CsvSource({
    "coin",
    "ssep-1",
    "ssep-3",
    "sep-bulk",
    "tasep-ring -p sites=6 -p particles=3",
    "tasep-ring -p sites=6 -p particles=2 -p clock=continuous"
  })
  @Tag("slow")
  void anExtremeTiltIsFiniteAndRightUnlessFlagged(String problem) throws IOException {
    for (String quantity : List.of(" --lambda -50,50", " --lambda -50,50 --time 20")) {
      List<CSVRecord> exact = csv("exact " + problem + quantity);
      for (String sampler : List.of("direct", "biased", "cloning", "cloning -s dynamics=plain")) {
        List<CSVRecord> rows =
            csv("sample " + problem + quantity + " --replicas 1 --work 2e6 --sampler " + sampler);
        for (int i = 0; i < 2; i++) {
          double psi = number(exact.get(i), "psi");
          double error = Math.abs(number(rows.get(i), "psi") - psi);
          boolean right = error <= 6 * number(rows.get(i), "stderr") + 1e-9 * Math.abs(psi);
          assertTrue(
              Double.isFinite(error) && (right || rows.get(i).get("reliable").equals("false")),
              sampler + rows.get(i));
        }
      }
    }
  }

  /** Each of these can hide its error from an effective sample size. Five standard errors. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    ssep-3 --distribution --time 1e-4                                           | biased  | true
    ssep-3 --tail -20,-10,15                                                    | biased  | true
    coin --tail -1,5,99                                                         | biased  | true
    sep-bulk -p hop-left=0 -p left-out=0 -p right-in=0 --lambda -3 --time 20    | biased  | true
    ssep-1 -p left-in=100 -p right-out=0.1 --lambda -1,6 --time 2               | biased  | true
    ssep-3 -p right-in=0 -p right-out=0 --lambda -20,20                         | cloning | false
    ssep-3 --lambda -50,-20 --time 1                                            | direct  | false
    coin -p p=1e-9 --lambda 50 --time 10                                        | direct  | false
    ssep-3 --lambda 10 --time 1e-9                                              | biased  | false
    ssep-3 --lambda 50 --time 1e-9                                              | cloning | false
    """)
  @Tag("slow")
  void aTrapIsEitherAvoidedOrFlagged(String question, String sampler, boolean avoided)
      throws IOException {
    Map<String, CSVRecord> sampled = new HashMap<>();
    csv("sample " + question + " --replicas 1 --work 3e7 --sampler " + sampler)
        .forEach(row -> sampled.put(row.get(0), row));
    for (CSVRecord exact : csv("exact " + question)) {
      CSVRecord row = sampled.get(exact.get(0));
      if (!avoided) {
        assertEquals("false", row.get("reliable"), row::toString);
      } else {
        assertTrue(number(row, "stderr") < 0.25, row::toString);
        assertEquals(
            Double.parseDouble(exact.get(1)),
            Double.parseDouble(row.get(1)),
            5 * number(row, "stderr"),
            row::toString);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"tps, linear", "tps, harmonic", "cloning, linear", "cloning, harmonic"})
  void windowsGiveBinsAndRatesThatMatchTheExactOnes(String sampler, String bias)
      throws IOException {
    for (String question :
        List.of(
            "mrsos -p width=3 -p observable=m -p bin=0.5 --time 3 --distribution --range -0.8:1",
            "sep-bulk --rate-function 1,2.2 --time 10")) {
      List<CSVRecord> exact = csv("exact " + question);
      List<CSVRecord> rows =
          csv("sample " + question + " --work 4e6 -s bias=" + bias + " --sampler " + sampler);
      assertEquals(
          exact.stream().map(row -> row.get("q")).toList(),
          rows.stream().map(row -> row.get("q")).toList());
      for (int i = 0; i < rows.size(); i++) {
        double stderr = number(rows.get(i), "stderr");
        assertTrue(stderr < 0.1, rows.get(i)::toString);
        assertEquals(
            Double.parseDouble(exact.get(i).get(1)),
            Double.parseDouble(rows.get(i).get(1)),
            5 * stderr,
            question);
      }
    }
  }

  @Test
  void windowsThatDoNotOverlapAreUnreliableAndNamed() throws IOException {
    CSVRecord row =
        csv("sample coin --lambda 3 --time 100 --sampler tps -s spacing=30 --work 1e6").get(0);
    assertEquals("false", row.get("reliable"));
    assertTrue(
        row.get("doubts").contains("lambda = 0.000 and lambda = 3.000 overlap too little"),
        row::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bernoulli-runs -p length=18 --lambda 30 --sampler cloning",
        "lorentz-driven -p field=6 --lambda -1 --sampler cloning",
        "bernoulli-runs -p p=0.5 -p tosses=20 --lambda 10 --sampler wang-landau",
        "epidemic -p reproduction=1000 --lambda -1,-0.2 --sampler noise-mcmc"
      })
  void whatIsOutOfReachIsFlagged(String question) throws IOException {
    for (CSVRecord row : csv("sample " + question + " --replicas 1 --work 1e7")) {
      assertEquals("false", row.get("reliable"), row::toString);
    }
  }

  @Test
  void aBoundedCurrentCanBeValidated() throws IOException {
    String closed = "validate --problem ssep-1 -p right-in=0 -p right-out=0 --sampler direct";
    assertTrue(
        csv(closed, "--out", folder.toString()).stream()
            .allMatch(row -> row.get("verdict").equals("pass")));
  }

  @Test
  void numbersDoNotFollowTheLocale() {
    String words = "exact coin --lambda 0.5 --format ";
    List<String> english =
        Stream.of("csv", "table", "json")
            .map(format -> Invocation.of(words + format).out())
            .toList();
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals(
          english,
          Stream.of("csv", "table", "json")
              .map(format -> Invocation.of(words + format).out())
              .toList());
    } finally {
      Locale.setDefault(original);
    }
  }

  @Test
  void storedResultsBecomeAReport() throws IOException {
    String out = folder.resolve("a folder").toString();
    List<CSVRecord> checks = csv("validate --problem coin -p p=0.3 --sampler biased", "--out", out);
    assertEquals(
        Set.of("pass"), checks.stream().map(row -> row.get("verdict")).collect(Collectors.toSet()));
    assertTrue(
        Files.readString(Path.of(out, "junit.xml")).contains("tests=\"" + checks.size() + "\""));
    List<CSVRecord> metrics =
        csv("bench --problem coin -p p=0.3 --sampler direct --lambda -1 --forks 0", "--out", out);
    assertTrue(
        metrics.stream()
            .anyMatch(row -> row.get("metric").equals("cost_work") && number(row, "score") > 0));
    String page =
        Files.readString(Path.of(Invocation.of("report", out, "--out", out).out().strip()));
    assertTrue(
        page.contains("<h3>Tails</h3>") && page.contains("<h3>Cost per accuracy across λ</h3>"));
  }

  @Test
  void aCaughtFaultExitsWithZero() throws IOException {
    List<CSVRecord> faults =
        csv("validate --faults --problem sep-bulk --sampler biased", "--out", folder.toString());
    assertEquals(
        List.of("caught", "error-bars"),
        List.of(faults.get(0).get("result"), faults.get(0).get("check")));
  }

  @Test
  void exitCodesFollowTheVerdict() {
    assertEquals(
        List.of(0, 1, 3, 3),
        Stream.of(Verdict.PASS, Verdict.FAIL, Verdict.INCONCLUSIVE, Verdict.ERROR)
            .map(ExitCode::of)
            .toList());
  }
}
