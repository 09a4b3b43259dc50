package org.tiltbench.reference.internal.ring;

import java.util.List;
import java.util.Optional;
import org.tiltbench.reference.internal.chains.BinLaw;
import org.tiltbench.reference.internal.chains.ContinuousClock;
import org.tiltbench.reference.internal.chains.CurrentDistribution;
import org.tiltbench.reference.internal.chains.DiscreteClock;
import org.tiltbench.reference.internal.chains.GeneratingFunction;
import org.tiltbench.reference.internal.chains.JumpProcess;
import org.tiltbench.reference.internal.chains.JumpSolution;
import org.tiltbench.reference.internal.chains.LatticeClock;
import org.tiltbench.reference.internal.chains.Uniformisation;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Enclosure;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.eigenvalues.StationaryLaw;
import org.tiltbench.reference.internal.finite.Histogram;
import org.tiltbench.reference.internal.numerics.Lazy;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * The exact statistics of the hops of the totally asymmetric exclusion process on a ring. ψ comes
 * from the Bethe ansatz at any size. Finite times need the tilted matrix, and so a small ring.
 */
public final class TasepRingSolution extends JumpSolution {
  private static final int MAX_DOOB_SITES = 16;

  private final Ring ring;
  private final boolean discreteClock;
  private final LatticeClock clock;
  private final Memo<Double, Bounded> continuousPsi;
  private final Lazy<JumpProcess> process;
  private final Lazy<GeneratingFunction> generatingFunction = new Lazy<>(this::tiltedMatrices);
  private final Memo<Double, Histogram> steppedLaws = new Memo<>(16, this::steppedLaw);
  private final CurrentDistribution distribution =
      new CurrentDistribution(this::histogram, this::support);

  /**
   * Checks the ring and does no other work.
   *
   * @param discreteClock whether time counts steps that each try one site, chosen uniformly, or
   *     runs continuously while each particle tries to hop at rate 1
   * @throws NoExactAnswerException unless there are 2 to 8,000 sites, a particle and a hole
   */
  public TasepRingSolution(int sites, int particles, boolean discreteClock) {
    ring = new Ring(sites, particles);
    this.discreteClock = discreteClock;
    clock = discreteClock ? new DiscreteClock(sites) : new ContinuousClock();
    Lazy<BetheAnsatz> bethe = new Lazy<>(() -> new BetheAnsatz(ring));
    continuousPsi = new Memo<>(4096, lambda -> bethe.get().psi(lambda));
    process = new Lazy<>(ring::process);
  }

  private GeneratingFunction tiltedMatrices() {
    List<WideVector> flat = List.of(WideVector.ones(process.get().states()));
    return new GeneratingFunction(process.get(), lambda -> flat, clock);
  }

  private StationaryLaw stationaryLaw() {
    return generatingFunction.get().stationaryLaw();
  }

  private Histogram steppedLaw(double steps) {
    return SteppedLaw.histogram(process.get(), ring.sites(), this::stationaryLaw, steps);
  }

  private Histogram histogram(CurrentDistribution.Request request) {
    return discreteClock
        ? steppedLaws.get(request.time())
        : Uniformisation.histogram(
            process.get(), this::stationaryLaw, request.time(), request.depth());
  }

  private Support support(double time) {
    return new Support(0, discreteClock ? (long) time : Long.MAX_VALUE);
  }

  @Override
  protected void checkDuration(String name, double duration) {
    ring.checkEnumerable();
    clock.checkDuration(name, duration);
  }

  @Override
  public Bounded psi(double lambda) {
    Require.lambda(lambda);
    // The rounding of the Bethe roots is carried to first order only.
    return onClock(continuousPsi.get(lambda)).estimatedIf(lambda != 0);
  }

  private Bounded onClock(Bounded eigenvalue) {
    double value = eigenvalue.value();
    return clock.rate(new Enclosure(value, value, value).widened(eigenvalue.error())).bounded();
  }

  @Override
  protected GeneratingFunction generatingFunction() {
    return generatingFunction.get();
  }

  @Override
  protected BinLaw law() {
    return distribution;
  }

  @Override
  public Optional<Bounded> rateAtEdge(double q) {
    if (q < 0 || (discreteClock && q > 1)) {
      return Optional.of(new Bounded(Double.POSITIVE_INFINITY, 0));
    }
    if (q == 0) {
      // The cheapest way not to move is a single jam, which has one hop to hold back.
      Bounded jammed = onClock(new Bounded(-1, 0));
      return Optional.of(new Bounded(-jammed.value(), jammed.error()));
    }
    if (discreteClock && q == 1) {
      // Every step hops, and sequences of hops multiply as those of free fermions do.
      double angle = Math.PI / ring.sites();
      double rate = Math.log(ring.sites() * Math.sin(angle) / Math.sin(ring.minority() * angle));
      return Optional.of(new Bounded(rate, 8 * Logs.EPSILON * (1 + rate)));
    }
    return Optional.empty();
  }

  /**
   * Bit i of the index says whether site i is occupied, and particles hop from i to i + 1. Indices
   * with another number of particles hold 0. Both clocks have the same h. Empty past 16 sites.
   */
  @Override
  public Optional<double[]> logDoobWeights(double lambda) {
    Require.lambda(lambda);
    return ring.sites() > MAX_DOOB_SITES
        ? Optional.empty()
        : Optional.of(ring.byOccupation(generatingFunction.get().logDoobWeights(lambda)));
  }
}
