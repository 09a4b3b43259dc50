package org.tiltbench.samplers.rules.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiltbench.language.internal.model.Rules;

/**
 * The features of a guide. Each is a sum of terms, and each term a product of functions of one
 * variable.
 */
final class Terms {
  /**
   * A function of one variable, tabulated from a lowest value. Past either end it is constant, so
   * no guide lets a walker run away.
   */
  static final class Factor {
    final int variable;
    final int lowest;
    final double[] values;

    Factor(int variable, int lowest, double[] values) {
      this.variable = variable;
      this.lowest = lowest;
      this.values = values;
    }

    double at(int[] state) {
      return values[Math.max(0, Math.min(values.length - 1, state[variable] - lowest))];
    }
  }

  record Term(int feature, List<Factor> factors) {}

  final int features;

  /** Of the rates under a guide, which read the variables of every term that their move changes. */
  final Dependencies dependencies;

  /** Only a lattice has them. */
  final Optional<Couplings> couplings;

  private final int[] featureOf;
  private final Factor[][] factors;

  /** By move, the terms that it can change. */
  private final int[][] changed;

  Terms(List<Term> terms, Rules rules, Dependencies plain) {
    featureOf = terms.stream().mapToInt(Term::feature).toArray();
    features = Arrays.stream(featureOf).max().orElse(-1) + 1;
    factors =
        terms.stream().map(term -> term.factors().toArray(Factor[]::new)).toArray(Factor[][]::new);
    int[][] reads =
        Arrays.stream(factors)
            .map(own -> Arrays.stream(own).mapToInt(factor -> factor.variable).toArray())
            .toArray(int[][]::new);
    changed = plain.touched(reads);
    dependencies =
        plain.reading(
            move -> {
              IntStream.Builder read = IntStream.builder();
              rules.moves().get(move).updates().forEach(update -> update.value().reads(read));
              return IntStream.concat(
                  read.build(),
                  Arrays.stream(changed[move]).flatMap(term -> Arrays.stream(reads[term])));
            });
    couplings = rules.lattice().map(lattice -> new Couplings(lattice, this));
  }

  List<Term> changedBy(int move) {
    return Arrays.stream(changed[move])
        .mapToObj(term -> new Term(featureOf[term], List.of(factors[term])))
        .toList();
  }

  private double value(int term, int[] state) {
    double product = 1;
    for (Factor factor : factors[term]) {
      product *= factor.at(state);
    }
    return product;
  }

  /** Of each feature. */
  double[] values(int[] state) {
    double[] sums = new double[features];
    for (int term = 0; term < featureOf.length; term++) {
      sums[featureOf[term]] += value(term, state);
    }
    return sums;
  }

  /** ln h. */
  double all(int[] state, double[] coefficients) {
    double sum = 0;
    for (int term = 0; term < featureOf.length; term++) {
      sum += coefficients[featureOf[term]] * value(term, state);
    }
    return sum;
  }

  /**
   * The part of ln h that a move can change. Unless {@code slopes} is empty, so many times each
   * feature's share of it is added there.
   */
  double around(int move, int[] state, double[] coefficients, double[] slopes, double weight) {
    double sum = 0;
    for (int term : changed[move]) {
      double value = value(term, state);
      sum += coefficients[featureOf[term]] * value;
      if (slopes.length > 0) {
        slopes[featureOf[term]] += weight * value;
      }
    }
    return sum;
  }

  double meanChanged() {
    return Arrays.stream(changed).mapToInt(list -> list.length).average().orElse(0);
  }
}
