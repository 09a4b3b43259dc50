package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  @TempDir Path folder;

  /**
   * Twelve replicas about what {@code exact} prints for these words, as they would be for the
   * points {@code at}.
   */
  private Path replicas(
      String words, String header, List<Double> at, DoubleUnaryOperator change, double noise)
      throws IOException {
    List<CSVRecord> exact = Invocation.csv("exact " + words);
    Random random = new Random(1);
    StringBuilder text = new StringBuilder(header + ",cpu_seconds\n");
    for (int i = 0; i < 12 * at.size(); i++) {
      double value = change.applyAsDouble(Double.parseDouble(exact.get(i % at.size()).get(1)));
      text.append(at.get(i % at.size()))
          .append(',')
          .append(value + noise * random.nextGaussian())
          .append(",0.5\n");
    }
    return Files.writeString(folder.resolve("replicas.csv"), text);
  }

  private Invocation check(String words, Path file) {
    return Invocation.of(
        "check " + words, file.toString(), "--out", folder.resolve("out").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --lambda 0.3,1                 | 1      | 0 | pass
      --lambda 0.3,1                 | 1.03   | 1 | fail
      --lambda 0.3,1                 | 0.97   | 1 | finite-population bias
      --lambda -0.3,-1               | 1      | 1 | the opposite sign of lambda
      --lambda 0.3,1                 | 0.4343 | 1 | log10
      --lambda 0.3,1 -p current=left | 1      | 1 | one bond is counted
      --lambda 0.3,1 --time 5        | 1      | 1 | finite-time bias, as of runs of length about 5
      """)
  void aMistakeFailsAndIsNamed(String truth, double factor, int code, String said)
      throws IOException {
    Invocation run =
        check(
            "sep-boundary",
            replicas(
                "sep-boundary " + truth,
                "lambda,psi",
                List.of(0.3, 1.0),
                psi -> factor * psi,
                1e-4));
    assertEquals(code, run.code(), run.out());
    assertTrue(run.out().contains(said), run.out());
    assertEquals(code == 1 && factor != 1.03, run.out().contains("likely cause"), run.out());
  }

  @Test
  void anAllowanceCoversAKnownError() throws IOException {
    Path low =
        replicas("sep-boundary --lambda 0.3", "lambda,psi", List.of(0.3), psi -> 0.99 * psi, 1e-4);
    assertEquals(1, check("sep-boundary", low).code());
    assertEquals(0, check("sep-boundary --allowance 1.5%", low).code());
    assertEquals(3, check("sep-boundary --allowance 1.5% --tolerance 0.01%", low).code());
  }

  @Test
  void probabilitiesAndTailsAreChecked() throws IOException {
    assertEquals(
        0,
        check(
                "ssep-3",
                replicas(
                    "ssep-3 --distribution --range 0:1",
                    "q,log_p",
                    List.of(0.0, 1.0),
                    log -> log,
                    1e-3))
            .code());
    Invocation run =
        check(
            "coin",
            replicas(
                "coin --tail 70,90",
                "r,log_tail",
                List.of(70.0, 90.0),
                log -> log / Math.log(10),
                1e-3));
    assertTrue(run.code() == 1 && run.out().contains("log10"), run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lambda,psi/0.3,0.23/0.3,0.26          | 3 | inconclusive
      lambda,psi/0.3,0.24501                | 3 | inconclusive
      lambda,psi/0.3,0.2/0.3,0.2            | 3 | more digits
      lambda,psi/0.3,0.2/#REF!,0.2          | 2 | :3: a cell holds
          lambda,psi/0.0003,0.000/0.0003,0.000  | 3 | more digits
          lambda,psi/0.3,NaN                      | 2 | :2: psi must be finite
      lambda,psi,stderr/0.3,0.2,-1          | 2 | :2: stderr
      q,log_p/0.5,-3                        | 2 | :2: q must be a multiple
      lambda,psi,q,log_p/1,1,1,1            | 2 | keep one
      x,y/1,2                               | 2 | no header
      """)
  void tooLittleNeverPasses(String text, int code, String said) throws IOException {
    Invocation run =
        check(
            "sep-boundary",
            Files.writeString(folder.resolve("few.csv"), text.replace('/', '\n') + "\n"));
    assertEquals(code, run.code());
    assertTrue((run.out() + run.err()).contains(said), run.toString());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCrashIsAnErrorBesideTheOtherVerdicts() {
    Invocation run =
        Invocation.of(
            "check coin --lambda 0,1 --replicas 3 --format csv",
            "--out",
            folder.toString(),
            "--command",
            "sh -c 'test {lambda} = 1 && echo 0.620114507 || { echo sorry >&2; exit 1; }'");
    assertEquals(3, run.code());
    assertTrue(
        run.out().contains("exact,pass") && run.out().matches("(?s).*program,error.*sorry.*"),
        run.out());
  }

  @Test
  void itIsRankedBesideOursAndGated() throws IOException {
    String ours = folder.resolve("ours").toString();
    String kept = folder.resolve("kept").toString();
    String theirs = folder.resolve("out").toString();
    Invocation.csv(
        "bench --problem sep-boundary --sampler cloning --lambda 0.3 --forks 0 --trials 4",
        "--out",
        ours);
    check(
        "sep-boundary --name mine",
        replicas("sep-boundary --lambda 0.3", "lambda,psi", List.of(0.3), psi -> psi, 1e-7));
    assertEquals(0, Invocation.of("report", ours, theirs, "--out", ours).code());
    assertTrue(
        Files.readString(Path.of(ours, "ranking.csv"))
            .matches("(?s).*\nsep-boundary,0.3,mine,.*cloning.*"));

    assertFalse(Files.readString(Path.of(ours, "index.html")).contains("tiltbench validate"));

    assertEquals(0, Invocation.of("baseline", theirs, "--out", kept).code());
    check(
        "sep-boundary --name mine",
        replicas("sep-boundary --lambda 0.3", "lambda,psi", List.of(0.3), psi -> 1.03 * psi, 1e-7));
    assertEquals(1, Invocation.of("compare", kept, theirs).code());
  }

  @Test
  void printedDigitsAreNoScatter() throws IOException {
    String rows = "0,0,0\n".repeat(2) + "1,0.62011,1e-7\n1,0.62012,1e-7\n".repeat(20);
    assertEquals(
        0,
        check(
                "coin",
                Files.writeString(folder.resolve("rounded.csv"), "lambda,psi,stderr\n" + rows))
            .code());
  }
}
