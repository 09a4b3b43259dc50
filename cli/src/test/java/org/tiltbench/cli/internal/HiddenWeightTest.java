package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tables whose weight lies where ordinary walkers do not go. The right values come from separate
 * programs.
 */
class HiddenWeightTest {
  private static final String SAMPLE = "sample src/test/resources/traps/";

  private static boolean right(CSVRecord row, double exact) {
    // The right values have six digits.
    return Math.abs(Double.parseDouble(row.get(1)) - exact)
        <= 5 * Invocation.number(row, "stderr") + 1e-5 * Math.abs(exact);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      rare-bright.csv --lambda 0.1                           | direct biased cloning guided-cloning tps | 0.215513
      rare-bright.csv --distribution --range 86:86 --time 30 | biased         | -23.202
      slow-switch.csv --lambda 0.1 --time 50                 | tps            | 0.177793
      curie-weiss.csv --lambda -0.1 --time 50                | tps            | -0.0650551
      tandem20.csv --lambda -2 --time 10                     | biased         | -0.864665
      queue-loss.csv --lambda 0.8 --time 100                 | direct         | 1.35267e-4
      queue-loss.csv --lambda 0.5                            | guided-cloning | 4.40281e-7
      zero-range.csv --lambda -3                             | guided-cloning | 0.799482
      """)
  @Tag("slow")
  void isRightOrFlaggedByEachSamplerAndFoundWithNone(String question, String samplers, double exact)
      throws IOException {
    for (String sampler : samplers.split(" ", -1)) {
      CSVRecord row =
          Invocation.csv(SAMPLE + question + " --replicas 1 --work 5e6 --sampler " + sampler)
              .get(0);
      assertTrue(right(row, exact) || row.get("reliable").equals("false"), row::toString);
    }
    // A fixed work, so that the numbers do not depend on the machine's speed.
    CSVRecord row =
        Invocation.csv(
                SAMPLE + question + " --work " + (question.contains("range") ? "1e8" : "2e7"))
            .get(0);
    assertTrue(right(row, exact) && row.get("reliable").equals("true"), row::toString);
  }

  @Test
  void withNoSamplerItSaysWhoAnsweredAndWhoAgreed() throws IOException {
    CSVRecord row = Invocation.csv(SAMPLE + "zero-range.csv --lambda -3").get(0);
    assertEquals(
        List.of("true", "guided-cloning"), List.of(row.get("reached"), row.get("sampler")));
    assertTrue(
        List.of("cloning", "biased", "tps", "direct").contains(row.get("confirmed_by")),
        row::toString);
  }

  @Test
  void aRunFarPastItsWorkSaysSo() {
    String command = SAMPLE + "telegraph.csv --sampler cloning --replicas 1 --work 1e6 --lambda ";
    assertTrue(Invocation.of(command + "0.5").err().contains("times the work asked for"));
    assertFalse(Invocation.of(command + "-0.5").err().contains("times the work asked for"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-s walkers=10",
        "--replicas 2",
        "--extrapolate time",
        "--work 1e6 --max-seconds 3"
      })
  void whatNeedsASamplerIsRefusedWithNone(String options) {
    Invocation run = Invocation.of("sample coin --lambda 1 " + options);
    assertTrue(run.code() == 2 && run.err().contains("--sampler"), run::toString);
  }
}
