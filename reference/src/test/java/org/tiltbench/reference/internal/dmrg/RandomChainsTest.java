package org.tiltbench.reference.internal.dmrg;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.language.internal.text.ModelFile;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.rules.RuleSolutions;

/**
 * Random rules on chains that can still be listed, forced through DMRG. -Dchains=200 -Dsites=14
 * gives the manual's figure.
 */
class RandomChainsTest {
  private static final int CHAINS = Integer.getInteger("chains", 8);
  private static final int SITES = Integer.getInteger("sites", 10);
  private static final int FIRST_SEED = Integer.getInteger("first", 1000);

  private static String pattern(SplittableRandom random, int length) {
    return random.ints(length, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  private static String text(SplittableRandom random) {
    StringBuilder text = new StringBuilder("chain " + SITES + "\nstates 0 1\nstart 0\n");
    for (String place : List.of("bulk", "left", "right")) {
      for (int rules = place.equals("bulk") ? random.nextInt(2, 7) : random.nextInt(4);
          rules > 0;
          rules--) {
        int length =
            place.equals("bulk")
                ? List.of(1, 2, 2, 2, 3, 3).get(random.nextInt(6))
                : random.nextInt(1, 3);
        text.append(
            "%s %s -> %s rate %s q %s\n"
                .formatted(
                    place,
                    pattern(random, length),
                    pattern(random, length),
                    0.02 * Math.pow(200, random.nextDouble()),
                    random.nextInt(-1, 2)));
      }
    }
    return text + (random.nextInt(4) == 0 ? "dwell 1 " + random.nextDouble(-1, 1) + "\n" : "");
  }

  private static Rules irreducible(SplittableRandom random) {
    while (true) {
      Rules rules =
          ModelFile.parse("random.lattice", text(random)).rules(Map.of(), Optional.empty());
      if (LocalRules.of(rules.lattice().orElseThrow()).orElseThrow().seemsIrreducible()) {
        return rules;
      }
    }
  }

  @Test
  void theStatedErrorHoldsOrItDeclines() {
    List<String> misses = new ArrayList<>();
    int declined = 0;
    for (int seed = FIRST_SEED; seed < FIRST_SEED + CHAINS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Rules rules = irreducible(random);
      double lambda = (random.nextBoolean() ? 1 : -1) * 0.03 * Math.pow(50, random.nextDouble());
      Bounded listed =
          RuleSolutions.of(rules, 1, warning -> fail("it seemed irreducible, but " + warning))
              .get(ExactSolution.Limit.class)
              .psi(lambda);
      try {
        Bounded found =
            new DmrgSolution(
                    LocalRules.of(rules.lattice().orElseThrow()).orElseThrow(),
                    OptionalDouble.empty())
                .psi(lambda);
        if (!(Math.abs(found.value() - listed.value()) <= found.error() + listed.error())) {
          misses.add("seed " + seed + ": " + found + " for " + listed);
        }
      } catch (NoExactAnswerException notConverged) {
        declined++;
      }
    }
    System.out.println(
        CHAINS + " chains: " + declined + " declined, and the error missed in " + misses);
    assertTrue(misses.size() <= CHAINS / 100, misses.toString());
    assertTrue(declined <= 1 + CHAINS / 10, declined + " were declined");
  }
}
