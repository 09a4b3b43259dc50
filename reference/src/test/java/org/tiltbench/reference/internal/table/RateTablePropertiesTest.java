package org.tiltbench.reference.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.reference.internal.core.Examples.assertAgree;
import static org.tiltbench.reference.internal.core.Examples.logMoment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Table;

class RateTablePropertiesTest {
  @Property(tries = 20, seed = "1")
  void psiVanishesAtZeroFromBothSides(@ForAll long seed, @ForAll boolean discrete) {
    RateTableSolution solution = Table.randomReal(seed, discrete).solve();
    assertEquals(new Bounded(0, 0), solution.psi(0));
    assertEquals(0, solution.psi(1e-30).value(), 1e-13);
    assertEquals(0, solution.psi(-1e-30, 3).value(), 1e-12);
  }

  @Property(tries = 40, seed = "2")
  void psiIsConvex(
      @ForAll long seed,
      @ForAll boolean discrete,
      @ForAll @DoubleRange(min = -99, max = 99) double at) {
    RateTableSolution solution = Table.randomReal(seed, discrete).solve();
    double middle = solution.psi(at).value();
    double sides = solution.psi(at - 0.1).value() + solution.psi(at + 0.1).value();
    assertTrue(sides - 2 * middle > -1e-12 * (1 + Math.abs(middle)));
  }

  /** Pairs of jumps, loops among them, in local detailed balance. One of each is split in two. */
  private static Table driven(long seed, boolean discrete, double affinity) {
    SplittableRandom random = new SplittableRandom(seed);
    int states = random.nextInt(1, 9);
    double[] energy = random.doubles(states).toArray();
    Table table = new Table(states, discrete);
    for (int k = 0; k < 2 * states + 1; k++) {
      int i = k % states;
      int j = k < states ? (k + 1) % states : random.nextInt(states);
      double q = random.nextDouble(-1, 1);
      double rate = random.nextDouble(0.001, 0.01);
      double forward = rate * Math.exp(affinity * q + energy[j] - energy[i]);
      table.add(i, j, forward / 4, q).add(j, i, rate, -q).add(i, j, 3 * forward / 4, q);
    }
    return table;
  }

  @Property(tries = 40, seed = "3")
  void localDetailedBalanceGivesTheSymmetry(
      @ForAll long seed,
      @ForAll boolean discrete,
      @ForAll @DoubleRange(min = -1, max = 1) double affinity,
      @ForAll @DoubleRange(min = -50, max = 50) double at) {
    RateTableSolution solution = driven(seed, discrete, affinity).solve();
    assertEquals(affinity, solution.affinity().orElseThrow(), 1e-12);
    double psi = solution.psi(at).value();
    assertEquals(psi, solution.psi(-affinity - at).value(), 1e-12 * (1 + Math.abs(psi)));
  }

  @Property(tries = 20, seed = "4")
  void anyBreachOfItLeavesNoAffinity(@ForAll long seed, @ForAll boolean discrete) {
    Table dwelling = driven(seed, discrete, 0.5);
    dwelling.dwell[0] = 0.1;
    assertTrue(dwelling.solve().affinity().isEmpty());
    assertTrue(driven(seed, discrete, 0.5).add(0, 0, 0.01, 2).solve().affinity().isEmpty());
    Table nudged = driven(seed, discrete, 0.5);
    Table.Row row = nudged.rows.get(0);
    nudged.add(row.from(), row.to(), 1e-5 * row.rate(), row.q());
    assertTrue(nudged.solve().affinity().isEmpty());
  }

  @Property(tries = 30, seed = "5")
  void theOrderOfStatesAndRowsDoesNotMatter(
      @ForAll long seed,
      @ForAll boolean discrete,
      @ForAll @DoubleRange(min = -3, max = 3) double at) {
    Table table = Table.randomReal(seed, discrete);
    List<Integer> name = new ArrayList<>(IntStream.range(0, table.dwell.length).boxed().toList());
    Collections.shuffle(name, new Random(seed));
    Table renamed = new Table(name.size(), discrete);
    table.rows.forEach(r -> renamed.add(name.get(r.from()), name.get(r.to()), r.rate(), r.q()));
    Arrays.setAll(renamed.dwell, i -> table.dwell[name.indexOf(i)]);
    Collections.shuffle(renamed.rows, new Random(seed));
    assertAgree(table.solve().psi(at), renamed.solve().psi(at), 1e-10);
    assertAgree(table.solve().psi(at, 4), renamed.solve().psi(at, 4), 1e-9);
  }

  private static double sum(RealVector vector) {
    return Arrays.stream(vector.toArray()).sum();
  }

  @Property(tries = 30, seed = "6")
  void everyMomentMatchesDenseArithmetic(
      @ForAll long seed,
      @ForAll boolean discrete,
      @ForAll @DoubleRange(min = -1, max = 1) double at) {
    Table table = Table.randomReal(seed, discrete);
    RateTableSolution solution = table.solve();
    RealMatrix tilted = table.tilted(at);
    RealMatrix evolution = table.evolution(tilted, 3);
    RealVector start = table.projector(0).getRowVector(0);
    assertEquals(
        Math.log(sum(evolution.preMultiply(start)) / sum(start)) / 3,
        solution.psi(at, 3).value(),
        1e-12);
    RealVector h = table.projector(at).getColumnVector(0);
    double growth = sum(evolution.operate(h)) / sum(h);
    assertEquals(Math.log(growth) / 3, solution.psi(at).value(), 1e-12);
    double[] logH = solution.logDoobWeights(at).orElseThrow();
    RealMatrix squared = tilted.copy();
    for (int i = 0; i < logH.length; i++) {
      assertEquals(Math.log(h.getEntry(i) / h.getMaxValue()), logH[i], 1e-10);
      // A tilted walker's weight grows by the row sum, and its square by that once more.
      RealVector row = tilted.getRowVector(i);
      if (discrete) {
        squared.setRowVector(i, row.mapMultiply(sum(row)));
      } else {
        squared.addToEntry(i, i, sum(row));
      }
    }
    RealVector r = table.projector(at).getRowVector(0);
    for (boolean tiltedDynamics : List.of(false, true)) {
      RealMatrix second = table.evolution(tiltedDynamics ? squared : table.tilted(2 * at), 3);
      double ratio =
          r.dotProduct(second.operate(h.ebeMultiply(h)))
              * sum(r)
              / Math.pow(growth * r.dotProduct(h), 2);
      assertEquals(ratio - 1, solution.cloningStepVariance(at, 3, tiltedDynamics), 1e-9 * ratio);
    }
  }

  @Property(tries = 30, seed = "7")
  void finiteTimePsiIsTheMomentOfTheDistribution(
      @ForAll long seed,
      @ForAll boolean discrete,
      @ForAll @DoubleRange(min = -0.5, max = 0.5) double at) {
    Table table = Table.random(seed, discrete);
    table.dwell[0] = discrete ? 3 : 0;
    RateTableSolution solution = table.solve();
    assertEquals(
        logMoment(solution, solution.span(-90, 4), at, 4) / 4, solution.psi(at, 4).value(), 1e-11);
  }
}
