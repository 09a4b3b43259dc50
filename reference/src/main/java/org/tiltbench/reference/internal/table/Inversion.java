package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.chains.GeneratingFunction;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * The probabilities of windows of Q at one time, from the generating function: P = Z(c) ·
 * Ẽ[exp(−cQ); Q in the window], where Ẽ is over the law tilted by c. Near the saddle point the
 * window is typical of that law, so the accuracy is relative however rare it is.
 */
final class Inversion {
  /** The tilted law is cut where less than exp(−DEPTH) of it lies beyond. */
  private static final double DEPTH = 36;

  /** Complex multiplications for one tilt. */
  private static final double BUDGET = 4e9;

  /** The probability exp(logScale) · (value ± error), and the tilt and the work that gave it. */
  record Probability(double logScale, double value, double error, double tilt, double work) {}

  /** There is no density if the dwell is the same everywhere. */
  private record TiltedLaw(TiltedPaths paths, Atoms atoms, Optional<Density> density) {}

  private final RateTable table;
  private final GeneratingFunction moments;
  private final double time;
  private final double unit;
  private final Range support;
  private final Saddles saddles;
  private final Memo<Double, TiltedLaw> laws = new Memo<>(16, this::tilted);

  Inversion(RateTable table, GeneratingFunction moments, double time, double unit, Range support) {
    this.table = table;
    this.moments = moments;
    this.time = time;
    this.unit = unit;
    this.support = support;
    double fastest =
        IntStream.range(0, table.states())
            .mapToDouble(i -> Arrays.stream(table.rate, table.start[i], table.start[i + 1]).sum())
            .max()
            .orElseThrow();
    TiltedPaths.requireWithinReach(table, fastest * time);
    double dwells = Arrays.stream(table.dwell).map(Math::abs).max().orElseThrow() * time;
    saddles =
        new Saddles(tilt -> paths(tilt).logMoment, 16 * Math.max(table.largestIncrement(), dwells));
  }

  private TiltedPaths paths(double tilt) {
    return new TiltedPaths(
        table,
        time,
        tilt,
        moments.startLaw().probability().logs(),
        tilt == 0 ? new double[table.states()] : moments.gauge(tilt).logs());
  }

  /** Each side of it has a probability below exp(−depth) under this tilt. */
  Range range(double tilt, double depth) {
    Range range = saddles.range(tilt, depth);
    return new Range(
        Math.max(range.least(), support.least()), Math.min(range.greatest(), support.greatest()));
  }

  private TiltedLaw tilted(double tilt) {
    TiltedPaths paths = paths(tilt);
    Range range = range(tilt, DEPTH);
    Atoms atoms = new Atoms(table, paths, time, unit, range, BUDGET);
    return new TiltedLaw(
        paths,
        atoms,
        table.dwellVaries()
            ? Optional.of(
                new Density(
                    paths,
                    atoms,
                    range,
                    support,
                    table.largestIncrement() > 0 ? unit : Double.POSITIVE_INFINITY,
                    BUDGET))
            : Optional.empty());
  }

  Probability of(Window window) {
    double tilt = saddles.tiltFor(window);
    TiltedLaw law = laws.get(tilt);
    Bounded atoms = law.atoms().within(window);
    Density.Integral rest =
        law.density()
            .map(density -> density.within(window, atoms.value()))
            .orElse(new Density.Integral(0, 0, 0));
    double value = atoms.value() + rest.value();
    double shift = tilt * window.anchor(tilt);
    double relative = law.paths().rounding(0) + 4 * Math.ulp(shift) + moments.startLaw().error();
    return new Probability(
        law.paths().logMoment - shift,
        value,
        atoms.error() + rest.error() + 4 * Math.exp(-DEPTH) + relative * Math.abs(value),
        tilt,
        law.atoms().work() + rest.work());
  }
}
