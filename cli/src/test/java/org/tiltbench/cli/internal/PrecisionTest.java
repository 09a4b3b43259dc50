package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Statistical assertions are at five standard errors, against values from a separate Python
 * program.
 */
@Tag("slow")
class PrecisionTest {
  private static CSVRecord sample(String words) throws IOException {
    return Invocation.csv("sample " + words).get(0);
  }

  private static void assertHolds(double exact, CSVRecord row) {
    assertEquals(
        exact, Invocation.number(row, "psi"), 5 * Invocation.number(row, "stderr"), row::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "walkers --sampler cloning -s dynamics=plain -s walkers=64 --work 2e7",
        "time --sampler biased --work 1e8"
      })
  void extrapolationRemovesABias(String how) throws IOException {
    double exact = Invocation.number(Invocation.csv("exact ssep-3 --lambda 0.7").get(0), "psi");
    CSVRecord row = sample("ssep-3 --lambda 0.7 --extrapolate " + how);
    assertHolds(exact, row);
    assertTrue(
        Math.abs(Invocation.number(row, "unextrapolated") - exact)
            > 2 * Math.abs(Invocation.number(row, "psi") - exact),
        row::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -s walkers=2000 -s duration=200"})
  void aRelativeErrorIsReached(String settings) throws IOException {
    CSVRecord row =
        sample(
            "sep-boundary --lambda -1.5 --sampler cloning --rel-error 0.05% --max-seconds 600"
                + settings);
    assertEquals("true", row.get("reached"));
    assertTrue(Invocation.number(row, "stderr") < 5e-4 * 2.09);
    assertEquals(2.08941511252, Invocation.number(row, "psi"), 5 * 5e-4 * 2.09);
  }

  @Test
  void anErrorOutOfReachIsReported() {
    Invocation run =
        Invocation.of(
            "sample sep-bulk --lambda 0.1,0.3 --sampler direct --rel-error 1e-9 --max-seconds 0.3 --format csv");
    assertEquals(0, run.code());
    assertTrue(run.err().contains("not reached in 2 of 2 rows"), run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "0.001"})
  void theErrorOfATimeStepIsInTheErrorBar(String interval) throws IOException {
    CSVRecord row =
        sample("brownian-ring --lambda 1 --sampler cloning --work 1e7 -s interval=" + interval);
    assertTrue(Invocation.number(row, "step_error") > 0.05, row::toString);
    assertHolds(185.450254553, row);
  }
}
