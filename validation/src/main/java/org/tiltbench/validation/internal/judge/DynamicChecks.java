package org.tiltbench.validation.internal.judge;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Verdict;

/** An outcome as JUnit tests, one for each check. */
public final class DynamicChecks {
  private DynamicChecks() {}

  public static DynamicContainer of(String name, Outcome outcome) {
    return DynamicContainer.dynamicContainer(
        name,
        outcome.checks().stream()
            .map(
                check ->
                    DynamicTest.dynamicTest(
                        check.kind(),
                        () ->
                            Assertions.assertEquals(
                                Verdict.PASS, check.verdict(), name + ": " + check.detail()))));
  }
}
