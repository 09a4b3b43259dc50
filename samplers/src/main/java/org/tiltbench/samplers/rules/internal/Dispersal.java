package org.tiltbench.samplers.rules.internal;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.language.internal.model.Lattice;
import org.tiltbench.language.internal.model.Rules;

/**
 * Walks that ignore the rates for a while. Every other one has likes of its own among the moves, so
 * some fill a queue or a lattice, and some empty it.
 */
final class Dispersal {
  private static final int MOST_KINDS = 64;

  /** More walks would meet no other phase, so further walkers are copies. */
  private static final int MOST_WALKS = 64;

  private final Moves moves;
  private final int[] start;
  private final int kinds;

  /** By move. Those of one rule of a lattice are of one kind. */
  private final int[] kindOf;

  Dispersal(Rules rules, Moves moves) {
    this.moves = moves;
    start = rules.start();
    int count = rules.moves().size();
    kinds = Math.max(1, Math.min(count, MOST_KINDS));
    kindOf =
        rules
            .lattice()
            .map(Dispersal::ruleNumbers)
            .orElseGet(() -> IntStream.range(0, count))
            .map(number -> number % kinds)
            .toArray();
  }

  private static IntStream ruleNumbers(Lattice lattice) {
    IntStream.Builder numbers = IntStream.builder();
    int first = 0;
    for (Lattice.Family family : lattice.families()) {
      for (int move = 0; move < family.tuples().size() * family.rules().size(); move++) {
        numbers.add(first + move % family.rules().size());
      }
      first += family.rules().size();
    }
    return numbers.build();
  }

  /** Gives the moves that it took. */
  long spread(States walkers, int from, int to, UniformRandomProvider random) {
    long tried = 0;
    for (int walker = from; walker < to; walker++) {
      int[] state = walker - from < MOST_WALKS ? start.clone() : walkers.of(walker - MOST_WALKS);
      if (walker - from < MOST_WALKS && kindOf.length > 0) {
        tried += walk(state, walker % 2 == 0 ? 0 : 4, random);
      }
      walkers.store(walker, state);
    }
    return tried / 2 + to - from;
  }

  private long walk(int[] state, int fussiness, UniformRandomProvider random) {
    double[] likes =
        IntStream.range(0, kinds)
            .mapToDouble(kind -> 3 * Math.pow(random.nextDouble(), fussiness))
            .toArray();
    double[] rates = new double[kindOf.length];
    int[] scratch = new int[state.length];
    moves.rates(state, rates);
    long tries = random.nextLong(1, 2 + Math.min(200_000, 400L * rates.length));
    for (long left = tries; left > 0; left--) {
      int move = random.nextInt(rates.length);
      if (rates[move] > 0 && random.nextDouble() < likes[kindOf[move]]) {
        moves.fire(move, state, scratch, rates);
      }
    }
    return tries;
  }
}
