package org.tiltbench.samplers.rules.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tiltbench.language.internal.model.Variable;

/**
 * The features of a model that has no lattice: smooth functions of each variable and of its
 * nearness to its bounds, and products of two of them.
 */
final class Curves {
  /** A wider range is cut to so many values around the usual one. */
  private static final int WIDEST = 4096;

  /**
   * Over a wider range than this, the curves bend within the values that walkers were seen to take.
   */
  private static final int WIDEST_EVEN = 128;

  private static final int MOST_CURVES = 12;

  private Curves() {}

  /** The simplest first. */
  static List<Terms.Term> of(List<Variable> variables, Habits habits, int mostFeatures) {
    List<List<Terms.Factor>> curves =
        IntStream.range(0, mostFeatures == 0 ? 0 : variables.size())
            .mapToObj(i -> curves(i, variables.get(i), habits))
            .toList();
    List<Terms.Term> terms = new ArrayList<>();
    for (int rank = 0; rank < 2 * MOST_CURVES; rank++) {
      for (int a = 0; a < curves.size() && terms.size() < mostFeatures; a++) {
        if (rank < curves.get(a).size()) {
          terms.add(new Terms.Term(terms.size(), List.of(curves.get(a).get(rank))));
        }
      }
      for (int a = 0; a < curves.size() && terms.size() < mostFeatures; a++) {
        for (int b = 0; b < a; b++) {
          for (int i = Math.max(0, rank - curves.get(b).size());
              i < Math.min(rank, curves.get(a).size()) && terms.size() < mostFeatures;
              i++) {
            terms.add(
                new Terms.Term(
                    terms.size(), product(curves.get(a).get(i), curves.get(b).get(rank - 1 - i))));
          }
        }
      }
    }
    return terms;
  }

  /** Scaled so that a step of either variable changes it by one at most. */
  private static List<Terms.Factor> product(Terms.Factor one, Terms.Factor other) {
    double largest =
        DoubleStream.concat(Arrays.stream(one.values), Arrays.stream(other.values))
            .map(Math::abs)
            .reduce(1, Math::max);
    return List.of(
        one,
        new Terms.Factor(
            other.variable,
            other.lowest,
            Arrays.stream(other.values).map(value -> value / largest).toArray()));
  }

  /** As many as its values allow, each with steps of one at most. */
  private static List<Terms.Factor> curves(int number, Variable variable, Habits habits) {
    double usual = habits.mean(number);
    int low =
        (int)
            Math.max(
                variable.low(),
                Math.min(variable.high() - (double) WIDEST, Math.rint(usual) - WIDEST / 2.0));
    int steps = Math.min(WIDEST, variable.high() - low);
    double width = 2 + 6 * habits.deviation(number);
    IntToDoubleFunction share =
        steps <= WIDEST_EVEN
            ? i -> (double) i / steps
            : i -> 0.5 + Math.atan((low + i - usual) / width) / Math.PI;
    List<IntToDoubleFunction> shapes =
        new ArrayList<>(
            List.of(
                i -> share.applyAsDouble(i) - 0.5,
                i -> Math.pow(share.applyAsDouble(i) - 0.5, 2),
                i -> i == 0 ? 1 : 0,
                i -> i == steps ? 1 : 0,
                i -> Math.log1p(i),
                i -> Math.log1p(steps - i)));
    IntStream.range(3, MOST_CURVES - 3)
        .forEach(waves -> shapes.add(i -> Math.cos(waves * Math.PI * share.applyAsDouble(i))));
    return shapes.stream()
        .limit(steps)
        .map(
            shape -> {
              double step =
                  IntStream.range(0, steps)
                      .mapToDouble(
                          i -> Math.abs(shape.applyAsDouble(i + 1) - shape.applyAsDouble(i)))
                      .reduce(Double.MIN_NORMAL, Math::max);
              return new Terms.Factor(
                  number,
                  low,
                  IntStream.rangeClosed(0, steps)
                      .mapToDouble(i -> shape.applyAsDouble(i) / step)
                      .toArray());
            })
        .toList();
  }
}
