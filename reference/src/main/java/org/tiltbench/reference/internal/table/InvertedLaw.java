package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.tiltbench.reference.internal.chains.BinLaw;
import org.tiltbench.reference.internal.chains.GeneratingFunction;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.finite.Bins;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;

/** The bins and tails of a table's Q by {@link Inversion}. Its errors are estimates. */
final class InvertedLaw implements BinLaw {
  private static final Bounded IMPOSSIBLE = new Bounded(Logs.ZERO, 0);
  private static final Bounded CERTAIN = new Bounded(0, 0);
  private static final double WORST_RELATIVE_ERROR = 1e-3;

  /** Complex multiplications for all the tilts of one span. */
  private static final double BUDGET = 4e10;

  private final RateTable table;
  private final double bin;
  private final double unit;
  private final JumpTotals totals;
  private final Memo<Double, Range> supports = new Memo<>(4, this::range);
  private final Memo<Double, Inversion> inversions;

  InvertedLaw(RateTable table, double bin, Supplier<GeneratingFunction> moments) {
    this.table = table;
    this.bin = bin;
    Increments increments = Increments.coarsest(table, bin);
    unit = increments.unit;
    totals = new JumpTotals(table, increments);
    inversions =
        new Memo<>(4, time -> new Inversion(table, moments.get(), time, unit, supports.get(time)));
  }

  private Range range(double time) {
    var dwell = Arrays.stream(table.dwell).summaryStatistics();
    Range jumps = totals.range(time);
    return new Range(
        dwell.getMin() * time + jumps.least() * unit,
        dwell.getMax() * time + jumps.greatest() * unit);
  }

  /** An atom this near to a value counts as equal to it. */
  private double hair(double value) {
    return Double.isFinite(value) ? Bins.TOLERANCE * Math.min(bin, unit) + 4 * Math.ulp(value) : 0;
  }

  /** An atom on an edge goes to the even bin, as it does in a sampler's histogram. */
  private Window binAt(long index) {
    double from = ((double) index - 0.5) * bin;
    double to = ((double) index + 0.5) * bin;
    int outwards = index % 2 == 0 ? 1 : -1;
    return new Window(from, to, from - outwards * hair(from), to + outwards * hair(to));
  }

  private long indexOf(double value) {
    long below = (long) Math.floor(value / bin);
    return value <= binAt(below).last() ? below : below + 1;
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    Map<Double, Double> work = new HashMap<>();
    return LongStream.rangeClosed(span.from(), span.to())
        .mapToObj(k -> log(binAt(k), time, work))
        .toList();
  }

  @Override
  public Bounded logTail(double threshold, double time) {
    double from = threshold * bin;
    double endless = Double.POSITIVE_INFINITY;
    return from == endless
        ? IMPOSSIBLE
        : log(new Window(from, endless, from + hair(from), endless), time, new HashMap<>());
  }

  @Override
  public Optional<Bounded> logAtEdge(double value, double time) {
    double q = value * bin;
    Window point = new Window(q, q, q - hair(q), q + hair(q));
    Range support = supports.get(time);
    return point.first() > support.least() && point.last() < support.greatest()
        ? Optional.empty()
        : Optional.of(log(point, time, new HashMap<>()));
  }

  /**
   * @param work what each tilt has cost this question so far
   */
  private Bounded log(Window asked, double time, Map<Double, Double> work) {
    Range support = supports.get(time);
    if (asked.first() <= support.least() && asked.last() >= support.greatest()) {
      return CERTAIN;
    }
    Optional<Window> window = possiblePart(asked, time);
    if (window.isEmpty()) {
      return IMPOSSIBLE;
    }
    Inversion.Probability found = inversions.get(time).of(window.get());
    if (found.work() > work.getOrDefault(found.tilt(), 0.0)) {
      work.put(found.tilt(), found.work());
      if (work.values().stream().mapToDouble(spent -> spent).sum() > BUDGET) {
        throw NoExactAnswerException.ofLength(
            "the exact distribution is past the cost limit; try a shorter range");
      }
    }
    if (found.error() < WORST_RELATIVE_ERROR * found.value()) {
      return new Bounded(
          Math.min(0, found.logScale() + Math.log(found.value())),
          -Math.log1p(-found.error() / found.value()),
          true);
    }
    if (isGap(window.get(), time)) {
      return IMPOSSIBLE;
    }
    throw new NoExactAnswerException(
        "this probability is zero, or too small beside those around it, or too sharply peaked, to be computed accurately");
  }

  /** Where Q lives on a lattice, the window shrinks to its points, which sharpens the saddle. */
  private Optional<Window> possiblePart(Window window, double time) {
    Range support = supports.get(time);
    if (window.first() > support.greatest() || window.last() < support.least()) {
      return Optional.empty();
    }
    if (table.dwellVaries()) {
      return Optional.of(window);
    }
    double origin = table.dwell[0] * time;
    double from =
        Math.max(support.least(), origin + unit * Math.ceil((window.first() - origin) / unit));
    double to =
        Math.min(support.greatest(), origin + unit * Math.floor((window.last() - origin) / unit));
    return from > to + unit / 2
        ? Optional.empty()
        : Optional.of(new Window(from, to, from - unit / 2, to + unit / 2));
  }

  private boolean isGap(Window window, double time) {
    double origin = table.dwell[0] * time;
    return !table.dwellVaries()
        && window.to() - window.from() < Require.SPAN * unit
        && LongStream.rangeClosed(
                Math.round((window.from() - origin) / unit),
                Math.round((window.to() - origin) / unit))
            .noneMatch(total -> totals.mayBe(total, time));
  }

  /** Scans inwards from Chernoff's bounds, because the law need not have a single peak. */
  @Override
  public Support span(double logFloor, double time) {
    Range range =
        supports.get(time).width() == 0
            ? supports.get(time)
            : inversions.get(time).range(0, -logFloor);
    if (!(range.width() / bin < 2 * Require.SPAN)) {
      throw new NoExactAnswerException(
          "the distribution covers more than " + Require.SPAN + " bins; use wider bins");
    }
    long from = indexOf(range.least());
    long to = indexOf(range.greatest());
    while (from <= to && isBelow(from, logFloor, time)) {
      from++;
    }
    if (from > to) {
      throw new NoExactAnswerException("no bin has ln P of at least " + logFloor);
    }
    while (isBelow(to, logFloor, time)) {
      to--;
    }
    return new Support(from, to);
  }

  private boolean isBelow(long index, double logFloor, double time) {
    return supports.get(time).width() > 0
        && possiblePart(binAt(index), time)
            .map(window -> inversions.get(time).of(window))
            .map(
                found ->
                    found.logScale() + Math.log(Math.abs(found.value()) + found.error()) < logFloor)
            .orElse(true);
  }

  /** It has ends only where they are sure to be reached. */
  @Override
  public Support support(double time) {
    Range range = supports.get(time);
    boolean reached = !table.discrete && !(table.dwellVaries() && table.largestIncrement() > 0);
    return reached && Double.isFinite(range.width())
        ? new Support(indexOf(range.least()), indexOf(range.greatest()))
        : new Support(Long.MIN_VALUE, Long.MAX_VALUE);
  }
}
