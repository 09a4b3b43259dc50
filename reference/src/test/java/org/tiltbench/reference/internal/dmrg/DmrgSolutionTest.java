package org.tiltbench.reference.internal.dmrg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.language.internal.text.ModelFile;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.exclusion.ExclusionSolution;
import org.tiltbench.reference.internal.exclusion.OpenLattice;
import org.tiltbench.reference.internal.rules.RuleSolutions;

class DmrgSolutionTest {
  private static final String EAST =
      """
      states 0 1
      start 1 0 ...
      bulk 1 0 -> 1 1 rate 0.2 q 1
      bulk 1 1 -> 1 0 rate 0.8 q 1
      left 0 -> 1 rate 0.2 q 1
      left 1 -> 0 rate 0.8 q 1
      """;

  private static Rules rules(String text) {
    return ModelFile.parse("chain.lattice", text).rules(Map.of(), Optional.empty());
  }

  private static LocalRules chain(String text) {
    return LocalRules.of(rules(text).lattice().orElseThrow()).orElseThrow();
  }

  private static ExactSolution.Limit solved(String text) {
    return RuleSolutions.of(rules(text), 1, warning -> {}).get(ExactSolution.Limit.class);
  }

  private static ExactSolution.Limit boundaryDriven(int sites) {
    return ExclusionSolution.of(new OpenLattice(sites, 0.9, 0.1, 0.1, 0.9, 0.5, 0.5, true))
        .get(ExactSolution.Limit.class);
  }

  private static void assertMatches(double expected, double lastDigit, Bounded found) {
    assertEquals(expected, found.value(), lastDigit + found.error());
    assertTrue(found.estimated() && found.error() < 1e-6 * Math.abs(expected), found.toString());
  }

  /**
   * From a separate DMRG. At the negative tilt two states have the same value, since the last spin
   * costs nothing.
   */
  @ParameterizedTest
  @CsvSource({"0.2, 1.400043, 1e-6", "-0.1, -0.0424269955, 2e-10"})
  void theEastModelAtFiftySites(double lambda, double psi, double lastDigit) {
    assertMatches(psi, lastDigit, solved("chain 50\n" + EAST).psi(lambda));
  }

  @Test
  @Tag("slow")
  void exclusionAtFiftySitesMatchesASeparateDmrgAndItsMirrorImage() {
    ExactSolution.Limit exact = boundaryDriven(50);
    assertMatches(0.72208533, 1e-8, exact.psi(0.3));
    assertMatches(0.72208533, 1e-8, exact.psi(-exact.affinity().orElseThrow() - 0.3));
  }

  /** Lazarescu and Mallick's series. */
  @Test
  @Tag("slow")
  void theOpenTasepAtAHundredSites() {
    assertMatches(
        0.002537910830753,
        1e-15,
        ExclusionSolution.of(new OpenLattice(100, 1, 0, 0, 1, 1, 0, false))
            .get(ExactSolution.Limit.class)
            .psi(0.01));
  }

  @Test
  @Tag("slow")
  void threeKindsWithADwellAndARuleOfThreeSites() {
    String text =
        """
        chain 7
        states o a b
        start o
        bulk a o -> o a rate 1 q 1
        bulk o b -> b o rate 0.4 q -1
        bulk a b -> b a rate 2
        bulk a a o -> b o a rate 0.7 q 0.5
        bulk b -> o rate 0.1
        left o -> a rate 0.6
        left b -> o rate 1
        right o -> b rate 0.3
        right a -> o rate 0.8
        dwell b 0.3
        """;
    Bounded listed = solved(text).psi(0.4);
    assertMatches(
        listed.value(),
        listed.error(),
        new DmrgSolution(chain(text), OptionalDouble.empty()).psi(0.4));
  }

  @Test
  void whatConservesOrFreezesIsNotTakenForIrreducible() {
    assertTrue(chain("chain 60\n" + EAST).seemsIrreducible());
    assertFalse(chain("chain 60\n" + EAST.replaceAll("left.*\n", "")).seemsIrreducible());
    assertFalse(
        chain(
                "chain 60\nstates 0 1\nstart 0\nbulk 0 0 -> 1 1 rate 1\nbulk 1 1 -> 0 0 rate 1\nbulk 0 1 -> 1 0 rate 1\nbulk 1 0 -> 0 1 rate 1")
            .seemsIrreducible());
  }

  @Test
  void itOffersOnlyTheLimit() {
    ExactSolution exact = boundaryDriven(19);
    assertFalse(exact.certified());
    assertEquals(new Bounded(0, 0), exact.get(ExactSolution.Limit.class).psi(0));
    assertTrue(
        assertThrows(NoExactAnswerException.class, () -> exact.get(ExactSolution.FiniteTimes.class))
            .getMessage()
            .contains("leave out --time"));
  }
}
