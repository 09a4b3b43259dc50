package org.tiltbench.reference.internal.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.reference.internal.exclusion.ExclusionSolution;
import org.tiltbench.reference.internal.exclusion.OpenLattice;
import org.tiltbench.reference.internal.ring.TasepRingSolution;

/** The local growth rates are rebuilt here from the rules of each process and the bit masks. */
class DoobWeightsTest {
  private static double gain(double[] logH, int from, int flipped, double rate, double tilt) {
    return rate * (Math.exp(tilt + logH[from ^ flipped] - logH[from]) - 1);
  }

  @ParameterizedTest
  @CsvSource({"1, true, 0.7", "3, false, -2", "8, true, -0.3", "8, false, 5", "12, true, 1"})
  void anOpenLatticeGrowsAtPsiInEveryState(int sites, boolean total, double lambda) {
    ExclusionSolution solution =
        new ExclusionSolution(new OpenLattice(sites, 0.9, 0.2, 0.1, 0.7, 0.75, 0.25, total));
    double[] logH = solution.logDoobWeights(lambda).orElseThrow();
    double psi = solution.psi(lambda).value();
    double inner = total ? lambda : 0;
    int last = 1 << (sites - 1);
    assertEquals(1 << sites, logH.length);
    for (int c = 0; c < logH.length; c++) {
      double growth = (c & 1) == 0 ? gain(logH, c, 1, 0.9, lambda) : gain(logH, c, 1, 0.2, -lambda);
      growth +=
          (c & last) == 0 ? gain(logH, c, last, 0.1, -inner) : gain(logH, c, last, 0.7, inner);
      for (int site = 0; site + 1 < sites; site++) {
        int pair = (c >> site) & 3;
        growth += pair == 1 ? gain(logH, c, 3 << site, 0.75, inner) : 0;
        growth += pair == 2 ? gain(logH, c, 3 << site, 0.25, -inner) : 0;
      }
      assertEquals(psi, growth, 1e-11 * Math.abs(psi));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, false, 1",
    "9, 3, true, -0.5",
    "9, 6, false, -0.5",
    "11, 7, true, 2",
    "16, 8, false, -3",
    "16, 8, true, 0.1",
    "16, 11, false, -30"
  })
  void aRingGrowsAtTheBethePsiInEveryState(int sites, int particles, boolean steps, double lambda) {
    TasepRingSolution solution = new TasepRingSolution(sites, particles, steps);
    double[] logH = solution.logDoobWeights(lambda).orElseThrow();
    double psi = solution.psi(lambda).value();
    assertEquals(1 << sites, logH.length);
    for (int c = 0; c < logH.length; c++) {
      if (Integer.bitCount(c) != particles) {
        assertEquals(0, logH[c]);
        continue;
      }
      double growth = 0;
      for (int site = 0; site < sites; site++) {
        int bond = (1 << site) | (1 << ((site + 1) % sites));
        growth += (c & bond) == 1 << site ? gain(logH, c, bond, 1, lambda) : 0;
      }
      assertEquals(psi, steps ? Math.log1p(growth / sites) : growth, 1e-11 * Math.abs(psi));
    }
  }

  @Test
  void aLargeRingHasNoTableOfWeights() {
    assertTrue(new TasepRingSolution(17, 8, false).logDoobWeights(1).isEmpty());
  }
}
