package org.tiltbench.validation.internal.questions;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Derivatives;
import org.tiltbench.validation.internal.problems.Problem;

/**
 * The exact value at one λ, q or r, and its error, which may be an estimate where its solution
 * certifies others.
 */
public record ExactPoint(double at, double value, double error, boolean estimated) {
  public ExactPoint(double at, double value, double error) {
    this(at, value, error, false);
  }

  static List<ExactPoint> each(List<Double> points, DoubleFunction<Bounded> value) {
    return zip(points, points.stream().map(value::apply).toList());
  }

  static List<ExactPoint> zip(List<Double> points, List<Bounded> values) {
    return IntStream.range(0, points.size())
        .mapToObj(
            i ->
                new ExactPoint(
                    points.get(i),
                    values.get(i).value(),
                    values.get(i).error(),
                    values.get(i).estimated()))
        .toList();
  }

  /** The first so many derivatives of ψ at zero, each at its order. */
  public static List<ExactPoint> cumulants(Problem problem, int orders) {
    List<Bounded> values =
        Derivatives.cumulants(
            problem.exact(),
            orders,
            Math.max(-problem.scope().lowest(), problem.scope().highest()));
    return zip(IntStream.rangeClosed(1, orders).asDoubleStream().boxed().toList(), values);
  }
}
