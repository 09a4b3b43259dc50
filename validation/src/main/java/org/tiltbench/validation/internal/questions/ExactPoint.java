package org.tiltbench.validation.internal.questions;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.core.Bounded;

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
}
