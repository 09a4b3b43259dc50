package org.tiltbench.samplers.windows.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Frontier;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Reach;

/**
 * ψ_T, probabilities and the rate function from sampled windows, each with the doubts it inherits.
 */
public final class Reweighting {
  /** An estimate that rests on a few blocks has a relative error near one, however many samples. */
  private static final double LARGEST_LOCAL_ERROR = 0.3;

  private static final int BISECTIONS = 80;

  /** Times the spread of the samples. */
  private static final double STRONGEST_TILT = 1e6;

  private final Model system;
  private final double time;
  private final Bins bins;
  private final List<Ensemble.Harvest> harvests;
  private final Reach sampled;
  private final Mbar mbar;
  private final Overlap overlap;
  private final long moves;

  /** {@code logZ} is that of a lone window, if it is known. */
  public Reweighting(
      Model system,
      double time,
      List<Ensemble.Harvest> unsorted,
      OptionalDouble logZ,
      long pilotMoves) {
    this.system = system;
    this.time = time;
    bins = new Bins(system.bin());
    harvests =
        unsorted.stream().sorted(Comparator.comparingDouble(h -> h.samples().mean())).toList();
    List<Samples> windows = harvests.stream().map(Ensemble.Harvest::samples).toList();
    sampled = Samples.extent(windows);
    mbar = new Mbar(windows, logZ);
    overlap = new Overlap(windows, mbar);
    moves = pilotMoves + harvests.stream().mapToLong(Ensemble.Harvest::moves).sum();
  }

  public List<Finding> answer(Question question) {
    if (question instanceof Question.FiniteTimePsi psi) {
      return psi.lambdas().stream().map(this::psi).toList();
    }
    if (question instanceof Question.RateFunction rate) {
      return rate.currents().stream().map(this::rate).toList();
    }
    if (question instanceof Question.Tail tail) {
      return tail.thresholds().stream().map(this::tail).toList();
    }
    if (!(question instanceof Question.Distribution law)) {
      throw new IllegalArgumentException("windows cannot answer " + question);
    }
    Question.Span span =
        Objects.requireNonNullElseGet(
            law.span(), () -> bins.holding(sampled.lowest(), sampled.highest()));
    return LongStream.rangeClosed(span.from(), span.to()).mapToObj(this::bin).toList();
  }

  Finding psi(double lambda) {
    Mbar.Average moment = mbar.average(Reach.ALL, q -> lambda * q);
    return new Finding(
        lambda, moment.log().dividedBy(time), moves, describe(moment, lambda).build());
  }

  /** At the λ whose mean is qT. The supremum is flat there, so only ψ_T's error counts. */
  private Finding rate(double current) {
    // A tilt this strong leaves weight on the furthest samples alone.
    double spread = sampled.highest() - sampled.lowest();
    double low = spread > 0 ? -STRONGEST_TILT / spread : 0;
    double high = -low;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (mbar.tiltedMean(middle) < current * time) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double lambda = low;
    Mbar.Average moment = mbar.average(Reach.ALL, q -> lambda * q);
    Mean psi = moment.log().dividedBy(time);
    boolean inside = reaches(current * time, -1) && reaches(current * time, +1);
    Diagnostics.Builder diagnostics =
        describe(moment, lambda)
            .value("tilt", lambda)
            .doubtIf(!inside, "no path got beyond this value of Q/T");
    Mean rate =
        inside
            ? new Mean(lambda * current - psi.value(), psi.stderr())
            : new Mean(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    return new Finding(current, rate, moves, diagnostics.build());
  }

  /** Whether some path went beyond a value of Q, or came to it where none can go further. */
  private boolean reaches(double q, int direction) {
    double end = sampled.end(direction);
    return direction * (end - q) > 0
        || (end == q && q == system.extremeCurrent(direction > 0, time));
  }

  private Finding bin(long index) {
    Reach around = new Reach((index - 0.501) * bins.width(), (index + 0.501) * bins.width());
    return probability(bins.centre(index), around, q -> bins.indexOf(q) == index);
  }

  private Finding tail(double threshold) {
    double edge = bins.edge(threshold);
    return probability(threshold, new Reach(edge, Double.POSITIVE_INFINITY), q -> q > edge);
  }

  private Finding probability(double at, Reach within, DoublePredicate event) {
    Mbar.Average average = mbar.average(within, q -> event.test(q) ? 0 : Double.NEGATIVE_INFINITY);
    return new Finding(
        at,
        average.log(),
        moves,
        Doubts.ofTilt(
                system,
                0,
                describe(
                    average, harvests.get(average.carriers().getMaxIndex()), IntStream.empty()))
            .build());
  }

  /** A tilt beyond the last window piles its weight on the furthest samples. */
  private Diagnostics.Builder describe(Mbar.Average moment, double lambda) {
    double end = sampled.end(lambda > 0 ? 1 : -1);
    Ensemble.Harvest nearest =
        Collections.min(
            harvests, Comparator.comparingDouble(h -> Math.abs(h.samples().tilt() - lambda)));
    Frontier frontier = new Frontier(system, lambda);
    Mbar.Average atEnd =
        mbar.average(
            new Reach(end - system.hop(), end + system.hop()),
            q -> frontier.level(q) == frontier.level(end) ? lambda * q : Double.NEGATIVE_INFINITY);
    frontier.see(end, atEnd.log().value());
    return Doubts.ofTilt(system, lambda, describe(moment, nearest, linksTowards(lambda)))
        .doubtIf(
            frontier.openShare(system.extremeCurrent(lambda > 0, time), moment.log().value())
                > Frontier.LARGEST_SHARE,
            Doubts.UNEXPLORED);
  }

  /**
   * The links between no tilt and this one. A gap among them may hide the very weight that would
   * show it.
   */
  private IntStream linksTowards(double lambda) {
    return IntStream.range(0, harvests.size() - 1)
        .filter(
            k ->
                harvests.get(k).samples().tilt() < Math.max(0, lambda)
                    && harvests.get(k + 1).samples().tilt() > Math.min(0, lambda));
  }

  /** The figures of the main window of an average, and the doubts of all under it. */
  private Diagnostics.Builder describe(
      Mbar.Average average, Ensemble.Harvest main, IntStream alsoUnder) {
    Diagnostics.Builder diagnostics =
        main.diagnostics().toBuilder().value("windows", harvests.size());
    int[] links =
        IntStream.concat(Arrays.stream(overlap.linksUnder(average)), alsoUnder)
            .distinct()
            .sorted()
            .toArray();
    overlap.describe(links, diagnostics);
    List<Ensemble.Harvest> under =
        Stream.concat(
                Stream.of(main),
                Arrays.stream(links).boxed().flatMap(k -> harvests.subList(k, k + 2).stream()))
            .toList();
    under.forEach(
        harvest ->
            harvest.diagnostics().doubts().forEach(doubt -> diagnostics.doubtIf(true, doubt)));
    diagnostics.value(
        Samples.FEWEST_INDEPENDENT,
        under.stream().mapToDouble(harvest -> harvest.samples().independent()).min().orElseThrow());
    return average
        .weights()
        .describe(diagnostics)
        .doubtIf(
            average.localError() > LARGEST_LOCAL_ERROR,
            "a few stretches of the run carry the estimate: use more work")
        .doubtIf(!mbar.converged(), "MBAR did not converge: use more work or a smaller spacing")
        .doubtIf(!system.startsExactly(), Doubts.INEXACT_START);
  }
}
