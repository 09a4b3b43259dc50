package org.tiltbench.samplers.rules.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.language.internal.model.ModelException;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Chance;

/**
 * One state with the rates of its moves, which are kept up to date as it moves. It belongs to one
 * thread.
 */
final class Walker {
  final int[] state;

  private final Rules rules;
  private final Moves moves;
  private final Dependencies dependencies;
  private final @Nullable Field field;
  private final int[] scratch;
  private final int[] saved;

  /**
   * By move: its own rate; its field; the rate under that; and the excess of that rate over its
   * own, with no digits lost.
   */
  private final double[] natural;

  private final double[] fields;
  private final double[] rates;
  private final double[] gains;

  /** Of the rates, from the first move of a group up to each. */
  private final double[] partialSums;

  /** The natural rates, the rates and the gains, summed over each group. */
  private final double[] naturalSums;

  private final double[] rateSums;
  private final double[] gainSums;

  private double dwell;
  private double escape;
  private double excess;

  Walker(Rules rules, Moves moves, Dependencies plain, @Nullable Field field) {
    this.rules = rules;
    this.moves = moves;
    this.field = field;
    dependencies = field == null ? plain : field.dependencies;
    int count = plain.affected.length;
    int groups = Math.max(1, (count + plain.groupSize - 1) / plain.groupSize);
    state = new int[rules.variables().size()];
    scratch = new int[state.length];
    saved = new int[state.length];
    natural = new double[count];
    fields = new double[count];
    partialSums = new double[count];
    rates = field == null ? natural : new double[count];
    gains = new double[field == null ? 0 : count];
    naturalSums = new double[groups];
    rateSums = new double[groups];
    gainSums = new double[groups];
  }

  /** Works out everything afresh, after its state was set. */
  void settle() {
    moves.rates(state, natural);
    dwell = moves.dwell(state);
    for (int move = 0; field != null && move < natural.length; move++) {
      steer(move, field);
    }
    for (int group = 0; group < rateSums.length; group++) {
      sum(group);
    }
    total();
  }

  void make(int move) {
    moves.fire(move, state, scratch, natural);
    dwell = moves.dwellAfter(move, state, dwell);
    if (field != null) {
      for (int other : dependencies.affected[move]) {
        steer(other, field);
      }
    }
    if (rateSums.length == 1) {
      sum(0);
    } else {
      for (int group : dependencies.groups[move]) {
        sum(group);
      }
    }
    total();
  }

  private void steer(int move, Field by) {
    double own = natural[move];
    if (!Double.isNaN(by.fixed[move])) {
      fields[move] = by.fixed[move];
      gains[move] = own * by.gains[move];
      rates[move] = own * by.factors[move];
    } else if (own > 0) {
      double tilt = by.lambda * moves.q(move, state);
      fields[move] =
          by.guidance == null
              ? Field.limited(tilt)
              : tilt + change(move, by.guidance, NO_SLOPES, 0);
      // Only near zero does the difference lose digits, and only there is the slower function
      // needed.
      boolean weak = Math.abs(fields[move]) < 1e-3;
      double factor =
          fields[move] == 0 ? 0 : weak ? Math.expm1(fields[move]) : Math.exp(fields[move]);
      gains[move] = own * (weak ? factor : factor - 1);
      rates[move] = weak ? own + gains[move] : own * factor;
    } else {
      gains[move] = 0;
      rates[move] = own;
    }
  }

  private static final double[] NO_SLOPES = {};

  /**
   * Of ln h, if this move were made. It also adds so many times each feature's change to its slope.
   */
  private double change(int move, Field.Guidance guidance, double[] slopes, double weight) {
    int[] written = dependencies.writes[move];
    double before = guidance.terms.around(move, state, guidance.coefficients, slopes, -weight);
    for (int variable : written) {
      saved[variable] = state[variable];
    }
    moves.make(move, state, scratch);
    double after = guidance.terms.around(move, state, guidance.coefficients, slopes, weight);
    for (int variable : written) {
      state[variable] = saved[variable];
    }
    return after - before;
  }

  /** Overwrites the derivatives of {@link #excess} by the coefficients of the guide. */
  void slopes(Field.Guidance guidance, double[] slopes) {
    Arrays.fill(slopes, 0);
    for (int move = 0; slopes.length > 0 && move < rates.length; move++) {
      if (rates[move] > 0) {
        change(move, guidance, slopes, rules.discrete() ? rates[move] / escape : rates[move]);
      }
    }
  }

  private void sum(int group) {
    int from = group * dependencies.groupSize;
    int to = Math.min(rates.length, from + dependencies.groupSize);
    double sum = 0;
    long signs = 0;
    for (int move = from; move < to; move++) {
      sum += rates[move];
      partialSums[move] = sum;
      signs |= Double.doubleToRawLongBits(rates[move]);
    }
    rateSums[group] = sum;
    if (signs < 0 || !(sum < Double.POSITIVE_INFINITY)) {
      requireRates(from, to);
    }
    if (field != null) {
      double gain = 0;
      double own = 0;
      for (int move = from; move < to; move++) {
        gain += gains[move];
        own += natural[move];
      }
      gainSums[group] = gain;
      naturalSums[group] = own;
    }
  }

  private void requireRates(int from, int to) {
    for (int move = from; move < to; move++) {
      if (!(natural[move] >= 0 && natural[move] <= 1e100)) {
        throw refusal(rules.badRate(move, natural[move], state));
      }
      if (!(rates[move] < Double.POSITIVE_INFINITY)) {
        throw refusal(
            rules.fault(move, "has a q that is no number, or too large for this tilt,", state));
      }
    }
  }

  private static BadInputException refusal(ModelException fault) {
    return new BadInputException(String.valueOf(fault.getMessage()));
  }

  private void total() {
    escape = total(rateSums);
    excess = field == null ? 0 : total(gainSums);
    if (rules.discrete() && escape > 0) {
      // The probabilities of each enabled choice sum to 1, so all of them sum to the number of
      // those.
      double choices = field == null ? escape : total(naturalSums);
      if (Math.abs(choices - Math.max(1, Math.rint(choices)))
          > Rules.SUM_TOLERANCE * (1 + choices)) {
        requireChoices();
      }
      excess =
          excess == 0
              ? 0
              : excess > -choices / 2 ? Math.log1p(excess / choices) : Math.log(escape / choices);
    }
  }

  private void requireChoices() {
    Map<Integer, Double> sums = new HashMap<>();
    IntStream.range(0, natural.length)
        .forEach(move -> sums.merge(rules.moves().get(move).choice(), natural[move], Double::sum));
    for (int move = 0; move < natural.length; move++) {
      double sum = sums.getOrDefault(rules.moves().get(move).choice(), 0.0);
      if (sum > 0 && Math.abs(sum - 1) > Rules.SUM_TOLERANCE) {
        throw refusal(rules.badSum(move, sum, state));
      }
    }
  }

  private static double total(double[] sums) {
    double total = sums[0];
    for (int group = 1; group < sums.length; group++) {
      total += sums[group];
    }
    return total;
  }

  /** The sum of its rates. */
  double escape() {
    return escape;
  }

  /**
   * The log weight of unit time: the excess of the escape rate over the natural one, or ln of the
   * normalisation of a step.
   */
  double excess() {
    return excess;
  }

  double dwell() {
    return dwell;
  }

  double q(int move) {
    return moves.q(move, state);
  }

  double field(int move) {
    return fields[move];
  }

  double naturalRate(int move) {
    return natural[move];
  }

  boolean canMake(int move) {
    return natural[move] > 0;
  }

  /** A move, in proportion to its rate. There must be one. */
  int choose(double uniform) {
    double level = uniform * escape;
    int group = 0;
    for (; group < rateSums.length - 1 && level >= rateSums[group]; group++) {
      level -= rateSums[group];
    }
    int from = group * dependencies.groupSize;
    int last = Math.min(rates.length, from + dependencies.groupSize) - 1;
    int move = last;
    for (int i = from; i < last; i++) {
      move -= Chance.hit(level, partialSums[i]);
    }
    // Rounding may carry the level past the last move that can be made.
    while (rates[move] == 0) {
      move--;
    }
    return move;
  }
}
