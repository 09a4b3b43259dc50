package org.tiltbench.validation.internal.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;

@DisabledOnOs(OS.WINDOWS)
class OutsideProgramTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.25 1.5            | 0.25
      psi = -1.5D-3       | -0.0015
      run2 v1.2.3: .5,0.7 | 0.5
      3.                  | 3
      0,25                | NaN
      nan 0.25            | NaN
      no result           | NaN
      """)
  void theFirstNumberIsRead(String output, double number) {
    assertEquals(
        number, OutsideProgram.firstNumber(output).map(BigDecimal::doubleValue).orElse(Double.NaN));
  }

  @Test
  void quotesGroupWordsAndNothingElseIsSpecial() {
    assertEquals(
        List.of("my prog", "--tilt=-0.00001", "a\"b", "", "$(x);*", "7"),
        CommandTemplate.parse(" 'my prog'  --tilt=\"{lambda}\" 'a\"b' '' $(x);* {seed} ")
            .filled(-1e-5, 7));
  }

  private static Submission run(String script, double limit, Double... lambdas) {
    try (Workers workers = Workers.of(2)) {
      return new OutsideProgram(new CommandTemplate(List.of("sh", "-c", script)), limit)
          .run(List.of(lambdas), 3, new Seed(1), workers);
    }
  }

  @Test
  void aFailureKeepsItsStderrAndLosesNoOtherResult() {
    Submission submission =
        run(
            "case {lambda} in 1) echo broken >&2; exit 3;; 2) echo what;; *) echo {seed};; esac",
            60,
            1.0,
            2.0,
            3.0);
    assertEquals(3, submission.replicas().stream().map(Replica::value).distinct().count());
    assertEquals(6, submission.failures().size());
    assertTrue(
        submission.failures().get(0).endsWith("exited with code 3; its stderr: broken"),
        submission::toString);
    assertTrue(submission.failures().get(5).contains("but: what"), submission::toString);
  }

  /** Each leaves an orphan in the background, and the second also prints without end. */
  @ParameterizedTest
  @CsvSource({"echo 1, 60, 0", "yes, 0.5, 1"})
  @EnabledOnOs(OS.LINUX)
  void noProcessIsLeftBehind(String last, double limit, int failures, @TempDir Path folder)
      throws IOException {
    Path orphans = folder.resolve("orphans");
    Submission submission = run("(sleep 600 & echo $! >> '" + orphans + "'); " + last, limit, 1.0);
    assertEquals(failures, Math.min(1, submission.failures().size()));
    assertFalse(Files.readAllLines(orphans).isEmpty());
    for (String pid : Files.readAllLines(orphans)) {
      // One that has ended but is not yet reaped has no command.
      assertEquals(
          Optional.empty(),
          ProcessHandle.of(Long.parseLong(pid)).flatMap(process -> process.info().command()));
    }
  }
}
