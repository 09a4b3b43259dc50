package org.tiltbench.reference.internal.rules;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.table.RateTableSolution;

/** What is still well defined when a model's states do not all lead to each other. */
final class ReducibleSolution
    implements ExactSolution.Limit, ExactSolution.FiniteTimes, ExactSolution.Cumulants {
  /** Multiplications for a finite time. */
  private static final double BUDGET = 1e10;

  /** The mean number of ticks in one stretch of a finite time. */
  private static final double TICKS = 30;

  private final StateSpace space;

  /** The sets of states that lead to each other. Each comes after all that it leads to. */
  private final List<int[]> classes;

  private final boolean discrete;

  ReducibleSolution(StateSpace space, List<int[]> classes) {
    this.space = space;
    this.classes = classes;
    discrete = space.rules.discrete();
  }

  /** Names a dead end, or else a state from which the start cannot be regained. */
  String flaw() {
    return classes.stream()
        .filter(own -> own.length == 1 && closed(own))
        .min(Comparator.comparingInt(own -> own[0]))
        .map(end -> "the state " + space.describe(end[0]) + " is a dead end")
        .orElseGet(
            () ->
                "the start "
                    + space.describe(0)
                    + " cannot be regained from the state "
                    + space.describe(classes.get(0)[0]));
  }

  @Override
  public String lack(Class<? extends ExactSolution> part) {
    return flaw()
        + ", and such a model has exact answers for --lambda and --cumulants only; 'sample' answers the rest at a finite time";
  }

  private IntStream exits(int state) {
    return IntStream.range(space.start[state], space.start[state + 1]);
  }

  private boolean closed(int[] own) {
    return Arrays.stream(own)
        .flatMap(this::exits)
        .allMatch(e -> Arrays.binarySearch(own, space.to[e]) >= 0);
  }

  /** Every class can be reached, so the one with the greatest root sets the limit. */
  @Override
  public Bounded psi(double lambda) {
    Require.lambda(lambda);
    if (lambda == 0) {
      return new Bounded(0, 0);
    }
    List<Bounded> roots =
        classes.stream()
            .map(
                own -> own.length == 1 ? rootOfOne(own[0], lambda) : table(own, lambda).psi(lambda))
            .toList();
    double best = roots.stream().mapToDouble(Bounded::value).max().orElseThrow();
    if (!Double.isFinite(best)) {
      throw new NoExactAnswerException("psi is too large for a double at lambda = " + lambda);
    }
    return new Bounded(
        best,
        roots.stream().mapToDouble(root -> root.value() + root.error() - best).max().orElseThrow()
            + 4 * Math.ulp(best));
  }

  private Bounded rootOfOne(int state, double lambda) {
    double loops =
        exits(state)
            .filter(e -> space.to[e] == state)
            .mapToDouble(e -> space.rate[e] * Math.exp(lambda * space.q[e]))
            .sum();
    double escape = exits(state).mapToDouble(e -> space.rate[e]).sum();
    double dwelt = lambda * space.dwell[state];
    double value = dwelt + (!discrete ? loops - escape : escape == 0 ? 0 : Math.log(loops));
    return new Bounded(
        value, 16 * Logs.EPSILON * (Math.abs(dwelt) + (discrete ? 1 : loops + escape)));
  }

  /**
   * One class by itself. At one tilt, the loss of weight through its exits is the same as a lower
   * dwell.
   */
  private RateTableSolution table(int[] own, double lambda) {
    int[] inner =
        Arrays.stream(own)
            .flatMap(this::exits)
            .filter(e -> Arrays.binarySearch(own, space.to[e]) >= 0)
            .toArray();
    // A loop that changes nothing, since a table needs a transition.
    boolean idle = inner.length == 0;
    int[] from = new int[idle ? 1 : inner.length];
    double[] rate =
        idle ? new double[] {1} : Arrays.stream(inner).mapToDouble(e -> space.rate[e]).toArray();
    double[] dwell = new double[own.length];
    for (int i = 0, next = 0; i < own.length; i++) {
      int first = next;
      while (next < inner.length && inner[next] < space.start[own[i] + 1]) {
        from[next++] = i;
      }
      double kept = Arrays.stream(rate, first, next).sum();
      double lost =
          exits(own[i])
              .filter(e -> Arrays.binarySearch(own, space.to[e]) < 0)
              .mapToDouble(e -> space.rate[e])
              .sum();
      dwell[i] =
          space.dwell[own[i]] + (lost == 0 ? 0 : (discrete ? Math.log(kept) : -lost) / lambda);
      for (int k = first; discrete && k < next; k++) {
        rate[k] /= kept;
      }
    }
    return new RateTableSolution(
        from,
        idle
            ? from
            : Arrays.stream(inner).map(e -> Arrays.binarySearch(own, space.to[e])).toArray(),
        rate,
        idle ? new double[1] : Arrays.stream(inner).mapToDouble(e -> space.q[e]).toArray(),
        dwell,
        discrete,
        1,
        OptionalInt.empty());
  }

  @Override
  public List<Bounded> cumulants(int orders) {
    List<int[]> ends = classes.stream().filter(this::closed).limit(2).toList();
    if (ends.size() > 1) {
      throw new NoExactAnswerException(
          "a path may end near the state "
              + space.describe(ends.get(0)[0])
              + " or near "
              + space.describe(ends.get(1)[0])
              + " and never pass between them, so Q has no one set of cumulants");
    }
    return table(ends.get(0), 1).cumulants(orders);
  }

  /** The weight of each state, carried forward by sums of positive terms. */
  @Override
  public Bounded psi(double lambda, double time) {
    Require.lambda(lambda);
    Require.duration("time", time);
    if (lambda == 0) {
      return new Bounded(0, 0);
    }
    int size = space.size();
    double[] flow =
        IntStream.range(0, space.to.length)
            .mapToDouble(e -> space.rate[e] * Math.exp(lambda * space.q[e]))
            .toArray();
    double[] own =
        IntStream.range(0, size)
            .mapToDouble(
                i ->
                    lambda * space.dwell[i]
                        - (discrete ? 0 : exits(i).mapToDouble(e -> space.rate[e]).sum()))
            .toArray();
    double shift = discrete ? StatUtils.max(own) : StatUtils.min(own);
    double[] stay = new double[size];
    for (int i = 0; i < size; i++) {
      double factor = Math.exp(own[i] - shift);
      stay[i] = !discrete ? own[i] - shift : space.start[i] == space.start[i + 1] ? factor : 0;
      for (int e = space.start[i]; discrete && e < space.start[i + 1]; e++) {
        flow[e] *= factor;
      }
    }
    double fastest =
        IntStream.range(0, size)
            .mapToDouble(i -> stay[i] + exits(i).mapToDouble(e -> flow[e]).sum())
            .max()
            .orElseThrow();
    double stretches = discrete ? time : Math.max(1, Math.ceil(fastest * time / TICKS));
    int terms = discrete ? 1 : (int) (4 * TICKS);
    if (!(stretches * terms * (flow.length + 3.0 * size + 20) <= BUDGET)) {
      throw new NoExactAnswerException(
          "this time is past the cost limit for a model in which " + flaw());
    }
    double[] weight = new double[size];
    weight[0] = 1;
    double log = 0;
    for (long stretch = 0; stretch < stretches; stretch++) {
      double[] term = weight;
      for (int n = 1; n <= terms; n++) {
        term = step(term, flow, stay, time / stretches / n);
        weight = discrete ? term : MathArrays.ebeAdd(weight, term);
      }
      double sum = StatUtils.sum(weight);
      MathArrays.scaleInPlace(1 / sum, weight);
      log += Math.log(sum);
    }
    if (!Double.isFinite(log)) {
      throw new NoExactAnswerException(
          "the weights leave the range of doubles at lambda = " + lambda);
    }
    return new Bounded(
        shift + log / time, 16 * Logs.EPSILON * (stretches * terms / time + Math.abs(shift)), true);
  }

  private double[] step(double[] weight, double[] flow, double[] stay, double factor) {
    double[] next = new double[weight.length];
    for (int i = 0; i < weight.length; i++) {
      double here = factor * weight[i];
      next[i] += here * stay[i];
      for (int e = space.start[i]; e < space.start[i + 1]; e++) {
        next[space.to[e]] += here * flow[e];
      }
    }
    return next;
  }
}
