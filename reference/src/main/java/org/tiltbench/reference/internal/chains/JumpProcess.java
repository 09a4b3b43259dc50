package org.tiltbench.reference.internal.chains;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/** An irreducible Markov chain in continuous time whose jumps, which may be parallel, add to Q. */
public final class JumpProcess {
  /** The untilted generator. Row i holds the jumps out of state i. */
  public final MetzlerMatrix generator;

  /** What each entry of the generator adds to Q. */
  public final int[] q;

  public JumpProcess(int states, IntFunction<List<Jump>> jumpsFrom) {
    int[] start = new int[states + 1];
    double[] diagonal = new double[states];
    int[] arrivals = new int[states];
    IntStream.Builder targets = IntStream.builder();
    IntStream.Builder increments = IntStream.builder();
    DoubleStream.Builder rates = DoubleStream.builder();
    int degree = 0;
    for (int i = 0; i < states; i++) {
      Jump[] jumps = jumpsFrom.apply(i).toArray(new Jump[0]);
      Arrays.sort(jumps, Comparator.comparingInt(Jump::to));
      for (Jump jump : jumps) {
        targets.add(jump.to());
        increments.add(jump.q());
        rates.add(jump.rate());
        diagonal[i] -= jump.rate();
        degree = Math.max(degree, Math.max(jumps.length, ++arrivals[jump.to()]));
      }
      start[i + 1] = start[i] + jumps.length;
    }
    q = increments.build().toArray();
    // One rounding for each term of a sum, and eight for the exponential, products and shifts.
    double rounding = (degree + 8) * Logs.EPSILON / 2;
    generator =
        new MetzlerMatrix(
            start, targets.build().toArray(), rates.build().toArray(), diagonal, rounding);
  }

  public int states() {
    return generator.size();
  }

  /** L(λ), for which E[exp(λQ) | start in i] = (exp(T·L) 1)_i. */
  MetzlerMatrix tilted(double lambda) {
    double[] value = new double[q.length];
    double exponentError = 0;
    for (int e = 0; e < q.length; e++) {
      double exponent = lambda * q[e];
      value[e] = generator.value[e] * Math.exp(exponent);
      if (Math.abs(q[e]) > 2) {
        exponentError = Math.max(exponentError, Math.ulp(exponent));
      }
    }
    return new MetzlerMatrix(
        generator.start,
        generator.column,
        value,
        generator.diagonal,
        generator.rounding + exponentError);
  }
}
