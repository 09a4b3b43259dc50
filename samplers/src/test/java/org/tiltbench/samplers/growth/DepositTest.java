package org.tiltbench.samplers.growth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Walkers;

class DepositTest {
  /** Grown past the 64 levels of one word, and then dissolved again. */
  @Property(tries = 6, seed = "1")
  void keepsItsCountsAndItsCopies(
      @ForAll @IntRange(min = 2, max = 9) int width, @ForAll boolean tilted) {
    Walkers walkers = new Deposits(width, 2);
    Deposit deposit = ((Deposits) walkers).of(0);
    for (double mu : new double[] {4, -6}) {
      Mrsos model = new Mrsos(width, 0.3, mu, false, 1);
      Increments increments = new Increments(2);
      long before = deposit.magnetisation();
      model
          .tilted(tilted ? 0.2 : 0)
          .over(mu > 0 ? 900 : 150, new Seed(width).stream())
          .advance(walkers, 0, 1, increments);
      double[] spins = walkers.picture(0);
      assertTrue(spins.length > 64 * width);
      assertEquals((double) deposit.magnetisation(), StatUtils.sum(spins));
      assertEquals((double) deposit.spins(), StatUtils.sumSq(spins));
      assertEquals((double) (deposit.magnetisation() - before), increments.current()[0]);
      assertFalse(walkers.same(1, walkers, 0));
      walkers.copy(walkers, new int[2], 1, 2);
      assertTrue(walkers.same(1, walkers, 0));
      assertArrayEquals(spins, walkers.picture(1));
    }
  }
}
