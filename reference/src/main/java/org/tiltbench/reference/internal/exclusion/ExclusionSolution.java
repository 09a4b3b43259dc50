package org.tiltbench.reference.internal.exclusion;

import java.util.Optional;
import java.util.OptionalDouble;
import org.tiltbench.reference.internal.chains.BinLaw;
import org.tiltbench.reference.internal.chains.CurrentDistribution;
import org.tiltbench.reference.internal.chains.GeneratingFunction;
import org.tiltbench.reference.internal.chains.JumpProcess;
import org.tiltbench.reference.internal.chains.JumpSolution;
import org.tiltbench.reference.internal.chains.ReachableCurrents;
import org.tiltbench.reference.internal.chains.Uniformisation;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.dmrg.DmrgSolution;
import org.tiltbench.reference.internal.finite.Histogram;
import org.tiltbench.reference.internal.numerics.Lazy;

/**
 * The exact current statistics of an open exclusion process. Matrices are built on first use. Bit i
 * of a state says whether site i, counted from the left, is occupied.
 */
public final class ExclusionSolution extends JumpSolution {
  private final OpenLattice lattice;
  private final Bonds bonds;
  private final Lazy<JumpProcess> process;
  private final Lazy<GeneratingFunction> generatingFunction;
  private final Lazy<Support> support;
  private final CurrentDistribution distribution;

  /** By listing the states where they are few enough, and otherwise by DMRG. */
  public static ExactSolution of(OpenLattice lattice) {
    if (lattice.sites() <= Bonds.MOST_LISTED_SITES) {
      return new ExclusionSolution(lattice);
    }
    Bonds bonds = new Bonds(lattice);
    return new DmrgSolution(bonds.asRules(), bonds.affinity());
  }

  /**
   * Checks the lattice and does no other work.
   *
   * @throws NoExactAnswerException past 18 sites, for a rate that is neither 0 nor between 1e-12
   *     and 1e12, or if the chain is reducible
   */
  public ExclusionSolution(OpenLattice lattice) {
    Require.between("sites", lattice.sites(), 1, Bonds.MOST_LISTED_SITES);
    this.lattice = lattice;
    bonds = new Bonds(lattice);
    process = new Lazy<>(bonds::process);
    generatingFunction =
        new Lazy<>(() -> new GeneratingFunction(process.get(), new Gauges(bonds)::guesses));
    support = new Lazy<>(() -> ReachableCurrents.of(process.get()));
    distribution = new CurrentDistribution(this::histogram, time -> support.get());
  }

  private Histogram histogram(CurrentDistribution.Request request) {
    double rate = lattice.leftIn();
    boolean freeWalk =
        lattice.sites() == 1
            && lattice.leftOut() == rate
            && lattice.rightIn() == rate
            && lattice.rightOut() == rate;
    return freeWalk
        ? BesselLaw.histogram(rate, lattice.totalCurrent(), request.time(), request.depth())
        : Uniformisation.histogram(
            process.get(),
            generatingFunction.get()::stationaryLaw,
            request.time(),
            request.depth());
  }

  @Override
  public Bounded psi(double lambda) {
    Require.lambda(lambda);
    return bonds.insulates() ? new Bounded(0, 0) : super.psi(lambda);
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
    if (q != 0) {
      return bonds.conducts(q)
          ? Optional.empty()
          : Optional.of(new Bounded(Double.POSITIVE_INFINITY, 0));
    }
    if (bonds.conducts(1) == bonds.conducts(-1)) {
      return bonds.insulates() ? Optional.of(new Bounded(0, 0)) : Optional.empty();
    }
    // I(0) = −ψ(∓∞). A tilt of 100 on every bond leaves one-way jumps a rate below 1e-31.
    Bounded limit = psiOfTotalCurrent(bonds.conducts(1) ? -Require.LAMBDA : Require.LAMBDA);
    return Optional.of(new Bounded(-limit.value(), limit.error()));
  }

  private Bounded psiOfTotalCurrent(double lambda) {
    OpenLattice total =
        new OpenLattice(
            lattice.sites(),
            lattice.leftIn(),
            lattice.leftOut(),
            lattice.rightIn(),
            lattice.rightOut(),
            lattice.hopRight(),
            lattice.hopLeft(),
            true);
    return new ExclusionSolution(total).psi(lambda);
  }

  @Override
  public OptionalDouble affinity() {
    return bonds.affinity();
  }
}
