package org.tiltbench.reference.internal.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tiltbench.reference.internal.core.Enumeration;
import org.tiltbench.reference.internal.core.Examples;

class EpidemicSolutionTest {
  private static void spread(
      double contact, int susceptible, int infectious, int cases, double chance, Enumeration law) {
    if (infectious == 0 || susceptible == 0) {
      law.add(cases, chance);
      return;
    }
    double odds = contact * susceptible;
    spread(contact, susceptible - 1, infectious + 1, cases + 1, chance * odds / (1 + odds), law);
    spread(contact, susceptible, infectious - 1, cases, chance / (1 + odds), law);
  }

  @Property(tries = 20, seed = "1")
  void followsEveryOutbreak(
      @ForAll @DoubleRange(min = 0, max = 10) double reproduction,
      @ForAll @IntRange(min = 1, max = 9) int population) {
    Enumeration law = new Enumeration();
    spread(reproduction / population, population - 1, 1, 1, 1, law);
    law.assertIsLawOf(new EpidemicSolution(reproduction), population);
  }

  @Test
  void aLargePopulationIsNormalisedAndEscapesOneTimeInR() {
    EpidemicSolution epidemic = new EpidemicSolution(2.5);
    assertEquals(0, Examples.logMoment(epidemic, epidemic.defaultSpan(1000), 0, 1000), 1e-11);
    assertEquals(0.6, Math.exp(epidemic.logTails(List.of(100.0), 1000).get(0).value()), 0.003);
  }
}
