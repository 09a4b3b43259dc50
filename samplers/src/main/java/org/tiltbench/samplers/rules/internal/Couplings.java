package org.tiltbench.samplers.rules.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tiltbench.language.internal.model.Lattice;

/**
 * What each move of a lattice adds to ln h, as a polynomial in what the sites around it hold. A
 * literal says that one site holds one state. A term of a guide has up to three, and a move that
 * changes it covers at least one, so a monomial has two at most. A literal that always holds pads
 * the shorter ones.
 */
final class Couplings {
  final int kinds;
  final int always;

  /**
   * Three for each move: the literals that enable it, and those that it leaves. A move of fewer
   * sites is padded.
   */
  final int[] before;

  final int[] after;
  final double[] rates;
  final double[] qs;

  /** By literal, what Q gains in unit time. */
  final double[] dwell;

  /**
   * The monomials of move m are firstMonomial[m] up to firstMonomial[m + 1]. Each has two literals.
   */
  final int[] firstMonomial;

  final int[] literals;

  /**
   * The monomials in which literal l stands are uses firstUse[l] up to firstUse[l + 1]. Each has
   * the monomial, its move and its other literal.
   */
  final int[] firstUse;

  final int[] useMonomial;
  final int[] useMove;
  final int[] useOther;

  /**
   * A monomial's coefficient is a sum of features' coefficients with signs. Those of move m are
   * firstShare[m] up to firstShare[m + 1].
   */
  private final int[] firstShare;

  private final int[] shareMonomial;
  private final int[] shareFeature;
  private final int[] shareSign;

  Couplings(Lattice lattice, Terms terms) {
    kinds = lattice.states().size();
    always = lattice.sites() * kinds;
    int moves = terms.dependencies.affected.length;
    before = new int[3 * moves];
    after = new int[3 * moves];
    Arrays.fill(before, always);
    Arrays.fill(after, always);
    rates = new double[moves];
    qs = new double[moves];
    dwell =
        IntStream.rangeClosed(0, always)
            .mapToDouble(literal -> literal < always ? lattice.dwell().get(literal % kinds) : 0)
            .toArray();
    firstMonomial = new int[moves + 1];
    firstShare = new int[moves + 1];
    IntStream.Builder pairs = IntStream.builder();
    IntStream.Builder shares = IntStream.builder();
    int move = 0;
    for (Lattice.Family family : lattice.families()) {
      for (List<Integer> tuple : family.tuples()) {
        for (Lattice.Rule rule : family.rules()) {
          expand(move, tuple, rule, terms.changedBy(move), pairs, shares);
          move++;
        }
      }
    }
    literals = pairs.build().toArray();
    int[] all = shares.build().toArray();
    shareMonomial = everyThird(all, 0);
    shareFeature = everyThird(all, 1);
    shareSign = everyThird(all, 2);

    firstUse = new int[always + 2];
    Arrays.stream(literals)
        .filter(literal -> literal != always)
        .forEach(literal -> firstUse[literal + 1]++);
    for (int literal = 0; literal <= always; literal++) {
      firstUse[literal + 1] += firstUse[literal];
    }
    useMonomial = new int[firstUse[always]];
    useMove = new int[useMonomial.length];
    useOther = new int[useMonomial.length];
    int[] next = firstUse.clone();
    for (move = 0; move < moves; move++) {
      for (int i = 2 * firstMonomial[move]; i < 2 * firstMonomial[move + 1]; i++) {
        if (literals[i] != always) {
          int use = next[literals[i]]++;
          useMonomial[use] = i / 2;
          useMove[use] = move;
          useOther[use] = literals[i ^ 1];
        }
      }
    }
  }

  private static int[] everyThird(int[] all, int first) {
    return IntStream.range(0, all.length / 3).map(i -> all[3 * i + first]).toArray();
  }

  private void expand(
      int move,
      List<Integer> tuple,
      Lattice.Rule rule,
      List<Terms.Term> changed,
      IntStream.Builder pairs,
      IntStream.Builder shares) {
    rates[move] = rule.rate();
    qs[move] = rule.q();
    for (int i = 0; i < tuple.size(); i++) {
      before[3 * move + i] = tuple.get(i) * kinds + rule.before().get(i);
      after[3 * move + i] = tuple.get(i) * kinds + rule.after().get(i);
    }
    Map<Long, Integer> numbers = new HashMap<>();
    firstShare[move + 1] = firstShare[move];
    for (Terms.Term term : changed) {
      int[] outside = {always, always, always};
      int count = 0;
      int had = 1;
      int has = 1;
      for (Terms.Factor factor : term.factors()) {
        int place = tuple.indexOf(factor.variable);
        int kind = 0;
        while (factor.values[kind] == 0) {
          kind++;
        }
        if (place < 0) {
          outside[count++] = factor.variable * kinds + kind;
        } else {
          had &= rule.before().get(place) == kind ? 1 : 0;
          has &= rule.after().get(place) == kind ? 1 : 0;
        }
      }
      if (has != had) {
        long key =
            (long) Math.min(outside[0], outside[1]) << Integer.SIZE
                | Math.max(outside[0], outside[1]);
        if (numbers.putIfAbsent(key, numbers.size()) == null) {
          pairs.add(outside[0]).add(outside[1]);
        }
        shares
            .add(firstMonomial[move] + numbers.getOrDefault(key, 0))
            .add(term.feature())
            .add(has - had);
        firstShare[move + 1]++;
      }
    }
    firstMonomial[move + 1] = firstMonomial[move] + numbers.size();
  }

  /** Of each monomial, from those of the features. */
  double[] coefficients(double[] ofFeatures) {
    double[] sums = new double[literals.length / 2];
    for (int share = 0; share < shareSign.length; share++) {
      sums[shareMonomial[share]] += shareSign[share] * ofFeatures[shareFeature[share]];
    }
    return sums;
  }

  /** Adds so many times what a move would change each feature by. */
  void addChanges(int move, int[] holds, double weight, double[] slopes) {
    for (int share = firstShare[move]; share < firstShare[move + 1]; share++) {
      int pair = 2 * shareMonomial[share];
      slopes[shareFeature[share]] +=
          weight * (shareSign[share] * (holds[literals[pair]] & holds[literals[pair + 1]]));
    }
  }

  /** The products that a jump takes, on average over the moves. */
  double meanUses() {
    return IntStream.range(0, before.length)
            .filter(i -> before[i] != after[i])
            .mapToDouble(
                i ->
                    firstUse[before[i] + 1]
                        - firstUse[before[i]]
                        + firstUse[after[i] + 1]
                        - firstUse[after[i]])
            .sum()
        / Math.max(1, rates.length);
  }
}
