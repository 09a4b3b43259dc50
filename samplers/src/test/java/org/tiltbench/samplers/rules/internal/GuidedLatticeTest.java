package org.tiltbench.samplers.rules.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.language.internal.text.ModelFile;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.markov.Increments;

/**
 * The quick kernel of a lattice against the general one, which works every rate out from the
 * guide's terms.
 */
class GuidedLatticeTest {
  private static final String RULES =
      """
      states o a b
      start a o b o
      bulk a o -> o a rate 1 q 1
      bulk o b -> b o rate 0.4 q -1
      bulk a o b -> b b o rate 0.7 q 0.5
      bulk b -> a rate 0.3
      bulk a -> o rate 0.1
      bulk o -> b rate 0.1
      dwell b 0.3
      """;

  @ParameterizedTest
  @ValueSource(strings = {"chain 40", "ring 5", "grid 4 3", "torus 3 3"})
  void bothKernelsFollowOnePathWithOneWeight(String shape) {
    Rules rules =
        ModelFile.parse("mixed.lattice", shape + "\n" + RULES).rules(Map.of(), Optional.empty());
    RuleProcess process = new RuleProcess(rules, 1);
    double lambda = 0.3;
    Terms terms =
        new Terms(Patterns.of(rules.lattice().orElseThrow(), 200), rules, process.dependencies());
    double[] coefficients = new SplittableRandom(1).doubles(terms.features, -0.2, 0.2).toArray();
    Field.Guidance guidance = new Field.Guidance(terms, coefficients);
    Couplings couplings = terms.couplings.orElseThrow();
    GuidedLattice quick =
        new GuidedLattice(
            couplings,
            new GuidedLattice.Factors(couplings, lambda, coefficients),
            process.dependencies(),
            terms.dependencies,
            lambda);
    Walker plain = process.walker(process.field(lambda, guidance));
    Gillespie.Tally tally = new Gillespie.Tally(true, true, lambda, 1, 1);

    States one = process.walkers(1);
    States other = process.walkers(1);
    one.store(0, rules.start());
    other.store(0, rules.start());
    Increments found = new Increments(1);
    Increments expected = new Increments(1);
    long moves = quick.over(30, tally, new Seed(2).stream()).advance(one, 0, 1, found);
    assertEquals(
        new Gillespie(plain, false, tally, 30, new Seed(2).stream()).advance(other, 0, 1, expected),
        moves);
    assertTrue(moves > 20 && one.same(0, other, 0));
    assertEquals(expected.current()[0], found.current()[0], 1e-9);
    assertEquals(expected.logLikelihoodRatio()[0], found.logLikelihoodRatio()[0], 1e-9);

    double[] slopes = new double[terms.features];
    double[] plainSlopes = new double[terms.features];
    quick.slopes(slopes);
    plain.slopes(guidance, plainSlopes);
    assertArrayEquals(plainSlopes, slopes, 1e-9);
  }
}
