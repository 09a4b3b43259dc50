package org.tiltbench.validation.internal.questions;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.core.Bounded;

/** The exact value at one λ, q or r, and its error. */
public record ExactPoint(double at, double value, double error) {
  static List<ExactPoint> each(List<Double> points, DoubleFunction<Bounded> value) {
    return zip(points, points.stream().map(value::apply).toList());
  }

  static List<ExactPoint> zip(List<Double> points, List<Bounded> values) {
    return IntStream.range(0, points.size())
        .mapToObj(i -> new ExactPoint(points.get(i), values.get(i).value(), values.get(i).error()))
        .toList();
  }
}
