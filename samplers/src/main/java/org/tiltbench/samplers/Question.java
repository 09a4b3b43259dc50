package org.tiltbench.samplers;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tiltbench.samplers.internal.Require;

/**
 * What to compute about Q. Finite times start from the system's own start: the stationary state, if
 * it has one.
 */
public sealed interface Question {

  /** The observation time, which is infinite for the long-time limit. */
  double time();

  /** The values of λ, if this asks for ψ or ψ_T; and otherwise none. */
  default List<Double> tilts() {
    return this instanceof Psi psi
        ? psi.lambdas()
        : this instanceof FiniteTimePsi finite ? finite.lambdas() : List.of();
  }

  /** ψ at other tilts, at the time of this question. */
  default Question at(List<Double> lambdas) {
    return Double.isFinite(time()) ? new FiniteTimePsi(lambdas, time()) : new Psi(lambdas);
  }

  /** ψ(λ) = lim (1/T) ln E[exp(λQ)]. */
  record Psi(List<Double> lambdas) implements Question {
    public Psi {
      lambdas = Require.tilts(lambdas);
    }

    @Override
    public double time() {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** ψ_T(λ) = (1/T) ln E[exp(λQ)]. */
  record FiniteTimePsi(List<Double> lambdas, double time) implements Question {
    public FiniteTimePsi {
      lambdas = Require.tilts(lambdas);
      Require.time("time", time);
    }
  }

  /** ln P of each bin of Q over a span, or with none down to 1e-16. */
  record Distribution(@Nullable Span span, double time) implements Question {
    public Distribution {
      Require.time("time", time);
    }
  }

  /** ln P(Q > r) for each threshold r. */
  record Tail(List<Double> thresholds, double time) implements Question {
    public Tail {
      thresholds = Require.points("tail", thresholds, Span.LARGEST_VALUE);
      Require.time("time", time);
    }
  }

  /** I_T(q) = sup(λq − ψ_T(λ)) at each value q of Q/T. It tends to the rate function as 1/T. */
  record RateFunction(List<Double> currents, double time) implements Question {
    public RateFunction {
      currents = Require.points("rate-function", currents, Span.LARGEST_VALUE);
      Require.time("time", time);
    }
  }

  /**
   * The bins from {@code from} to {@code to}, both included. For a whole Q, they are its values.
   */
  record Span(long from, long to) {

    static final double LARGEST_VALUE = 1e15;

    public Span {
      Require.within("range", (double) from, -LARGEST_VALUE, LARGEST_VALUE);
      Require.within("range", (double) to, -LARGEST_VALUE, LARGEST_VALUE);
      if (to < from || to - from >= Require.MOST_BINS) {
        throw new BadInputException(
            "range must run upwards over at most "
                + Require.MOST_BINS
                + " values, not "
                + from
                + ":"
                + to);
      }
    }
  }

  /**
   * The s for which exp(s · value) is an expectation, so that replicas are averaged on that scale.
   * Empty for the long-time limit and the rate function, whose values are averaged as they are.
   */
  default OptionalDouble exponent() {
    if (this instanceof Psi || this instanceof RateFunction) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(this instanceof FiniteTimePsi finite ? finite.time() : 1);
  }
}
