package org.tiltbench.samplers.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Dispersible;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;
import org.tiltbench.samplers.markov.internal.Foresight;

/**
 * A Markov chain given by its transitions, simulated exactly. Every state must lead to every other.
 */
public final class TableProcess implements Guidable, Dispersible {

  private static final double STRONGEST_PLAIN_TILT = 3;
  private static final double MOST_SEARCHED_LINKS = 1e6;
  private static final int MOST_KEPT_LINKS = 10_000_000;

  private final Links links;
  private final double bin;
  private final OptionalInt first;
  private final Lazy<Occupation> occupation;
  private final Lazy<Band> band;
  private final Lazy<double[]> cumulativeShares;
  private final Lazy<int[]> likeliestFirst;
  private final Lazy<Double> relaxationTime;
  private final Lazy<Double> meanCurrent;
  private final DoubleSummaryStatistics increments;
  private final DoubleSummaryStatistics dwells;
  private final boolean continuous;

  /** Planners ask for the same tilt again and again. */
  private final Map<Tilt, Dynamics> kept = new ConcurrentHashMap<>();

  private record Tilt(double lambda, boolean shared) {}

  private record Tilted(Jumps jumps, double moveRate, TableProcess table, double lambda)
      implements Dynamics, Foresight {
    @Override
    public Optional<Steered> over(double time, double work) {
      return SteeredPaths.of(table.links, table.band.get(), table.startLaw(), lambda, time, work);
    }

    @Override
    public Propagator over(double interval, UniformRandomProvider random) {
      return jumps.over(interval, random);
    }
  }

  /**
   * Transitions may be parallel, or loops. On a discrete clock what their probabilities leave over
   * is a stay.
   *
   * @param dwell for each state, what Q gains there in unit time, or in each step that starts there
   * @param bin the width of a distribution's bins
   */
  public TableProcess(List<Transition> transitions, double[] dwell, boolean discrete, double bin) {
    this(transitions, dwell, discrete, bin, OptionalInt.empty());
  }

  /**
   * The same, with paths that begin in one state if that is given, and otherwise in the stationary
   * law.
   */
  public TableProcess(
      List<Transition> transitions,
      double[] dwell,
      boolean discrete,
      double bin,
      OptionalInt first) {
    first.ifPresent(state -> Require.within("the start", state, 0, dwell.length - 1));
    this.first = first;
    Require.bin(bin);
    this.bin = bin;
    links = new Links(transitions, dwell, discrete);
    increments = Arrays.stream(links.q).summaryStatistics();
    dwells = Arrays.stream(links.dwell).summaryStatistics();
    continuous =
        dwells.getMin() != 0
            || dwells.getMax() != 0
            || Arrays.stream(links.q).anyMatch(q -> Math.abs(q / bin - Math.rint(q / bin)) > 1e-9);
    occupation = new Lazy<>(() -> Occupation.of(links));
    band = new Lazy<>(() -> new Band(links));
    relaxationTime = new Lazy<>(() -> SlowestMode.time(links, occupation.get()));
    meanCurrent =
        new Lazy<>(
            () ->
                occupation
                    .get()
                    .mean(
                        MathArrays.ebeAdd(
                            links.dwell,
                            links.escapes(MathArrays.ebeMultiply(links.rate, links.q)))));
    cumulativeShares =
        new Lazy<>(
            () -> {
              double[] sums = startLaw().shares().toArray();
              Arrays.setAll(sums, state -> sums[state] + (state == 0 ? 0 : sums[state - 1]));
              return sums;
            });
    likeliestFirst =
        new Lazy<>(
            () ->
                IntStream.range(0, links.states())
                    .boxed()
                    .sorted(Comparator.comparing(occupation.get().shares()::getEntry).reversed())
                    .mapToInt(state -> state)
                    .toArray());
  }

  @Override
  public Walkers walkers(int count) {
    return new Coordinates(1, count);
  }

  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    double[] sums = cumulativeShares.get();
    for (int walker = from; walker < to; walker++) {
      ((Coordinates) walkers).values()[walker] =
          Chance.search(sums, 0, sums.length, sums[sums.length - 1] * random.nextDouble());
    }
    return (long) to - from;
  }

  @Override
  public long disperse(Walkers walkers, int from, int to, UniformRandomProvider random) {
    return start(walkers, from, from + 1, random)
        + Roaming.spread(links, ((Coordinates) walkers).values(), from, to, random);
  }

  @Override
  public double startCost() {
    return 1;
  }

  @Override
  public boolean startsExactly() {
    return startLaw().converged();
  }

  @Override
  public boolean stationary() {
    return first.isEmpty();
  }

  private Occupation startLaw() {
    if (first.isEmpty()) {
      return occupation.get();
    }
    RealVector shares = new ArrayRealVector(links.states());
    shares.setEntry(first.getAsInt(), 1);
    return new Occupation(shares, true, true);
  }

  @Override
  public Dynamics natural() {
    return tilted(0);
  }

  /** A strong plain tilt would hold walkers in a state whose rare exits carry all the weight. */
  @Override
  public Dynamics tilted(double lambda) {
    return dynamics(
        new Tilt(
            lambda,
            Math.abs(lambda) * Math.max(increments.getMax(), -increments.getMin())
                > STRONGEST_PLAIN_TILT));
  }

  @Override
  public Dynamics biased(double lambda) {
    return dynamics(new Tilt(lambda, lambda != 0));
  }

  private Dynamics dynamics(Tilt tilt) {
    if ((long) kept.size() * (links.to.length + 1000) > MOST_KEPT_LINKS) {
      kept.clear();
    }
    return kept.computeIfAbsent(
        tilt,
        unused -> {
          Jumps jumps =
              tilt.shared()
                  ? SharedField.shared(links, tilt.lambda())
                  : SharedField.plain(links, tilt.lambda());
          Occupation shares =
              tilt.lambda() == 0 || links.discrete
                  ? occupation.get()
                  : occupation.get().under(links, jumps.rates);
          return new Tilted(jumps, shares.mean(jumps.escape), this, tilt.lambda());
        });
  }

  @Override
  public Guides guides(double lambda, int mostFeatures) {
    return new StateGuides(links, band, likeliestFirst.get(), lambda, mostFeatures);
  }

  /** The guide with a given ln h in each state. */
  public Guide guide(double lambda, double[] logValues) {
    Require.within("the number of values", logValues.length, links.states(), links.states());
    return new StateGuides(links, band, likeliestFirst.get(), lambda, 0)
        .of(logValues.clone())
        .orElseThrow(
            () -> new BadInputException("this guide changes a rate by more than doubles can hold"));
  }

  @Override
  public double extremeCurrent(boolean upwards, double time) {
    double jump = upwards ? increments.getMax() : increments.getMin();
    if (links.discrete) {
      return time * links.to.length > MOST_SEARCHED_LINKS
          ? jump * time
          : links.extreme(upwards ? 1 : -1, (int) time);
    }
    return (upwards ? jump > 0 : jump < 0)
        ? jump * Double.POSITIVE_INFINITY
        : time * (upwards ? dwells.getMax() : dwells.getMin());
  }

  /** Jensen's inequality; and in the limit, the paths that never leave one state. */
  @Override
  public double leastPsi(double lambda, double time) {
    double jensen =
        first.isPresent() && Double.isFinite(time)
            ? Double.NEGATIVE_INFINITY
            : lambda * meanCurrent.get();
    if (links.discrete || Double.isFinite(time)) {
      return jensen;
    }
    double[] escape = links.escapes(links.rate);
    return IntStream.range(0, escape.length)
        .mapToDouble(state -> lambda * links.dwell[state] - escape[state])
        .reduce(jensen, Math::max);
  }

  @Override
  public double bin() {
    return bin;
  }

  @Override
  public boolean continuous() {
    return continuous;
  }

  @Override
  public boolean discreteClock() {
    return links.discrete;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public double relaxationTime() {
    return relaxationTime.get();
  }
}
