package org.tiltbench.validation.internal.run;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Replicas;
import org.tiltbench.validation.internal.questions.Query;

/**
 * What one sampler found, as evidence for or against another's estimates.
 *
 * <p>A sampler that misses the paths that carry the weight comes out too low, with a small error
 * bar. One that finds them cannot come out much too high, since its mean is exact and its weights
 * are positive. So a higher value counts even from a weaker or a flagged sampler, and a lower one
 * only from a reliable one that stands no lower.
 */
record Testimony(
    String sampler,
    int standing,
    Query query,
    List<Estimate> estimates,
    Map<Double, Estimate> byPlace) {
  /**
   * Of the two error bars together. Sound values of ψ are that far apart about once in 300 times.
   */
  private static final double APART = 3.2;

  /** One run gives many bins, so each is allowed more. */
  private static final double BINS_APART = 4;

  static Testimony of(Sampling by, List<Estimate> estimates) {
    return new Testimony(
        by.sampler().name(),
        by.standing(),
        by.query(),
        estimates,
        estimates.stream().collect(Collectors.toMap(Estimate::at, one -> one, (one, same) -> one)));
  }

  /** Of one replica. A sampler that refuses the question has nothing to say. */
  static Optional<Testimony> heard(Sampling witness, Run run) {
    try {
      return Optional.of(of(witness, witness.pooled(1, run)));
    } catch (BadInputException refused) {
      return Optional.empty();
    }
  }

  Cost cost() {
    return Replicas.cost(query.separate() ? estimates.stream() : estimates.stream().limit(1));
  }

  /** With a doubt wherever one of the others contradicts it. */
  List<Estimate> against(List<Testimony> others) {
    return estimates.stream()
        .map(
            own -> {
              Diagnostics.Builder diagnostics = own.diagnostics().toBuilder();
              for (Testimony other : others) {
                diagnostics.doubtIf(
                    other.contradicts(own, standing),
                    (other.sampler.equals(sampler)
                            ? "another run"
                            : "a shorter run of " + other.sampler)
                        + " disagrees: use more work or a stronger method");
              }
              return amended(own, diagnostics.build(), Cost.NONE);
            })
        .toList();
  }

  static Estimate amended(Estimate estimate, Diagnostics diagnostics, Cost more) {
    return new Estimate(
        estimate.at(),
        estimate.value(),
        estimate.stderr(),
        estimate.cost().plus(more),
        diagnostics);
  }

  /** What they spent on the simulations that answer this point. */
  static Cost costAt(List<Testimony> all, double at) {
    return Replicas.cost(
        all.stream()
            .flatMap(
                one ->
                    one.query.separate()
                        ? Stream.ofNullable(one.byPlace.get(at))
                        : one.estimates.stream().limit(1)));
  }

  private boolean contradicts(Estimate claim, int standingOfClaim) {
    Estimate own = byPlace.get(claim.at());
    if (own == null || !(Math.abs(own.value() - claim.value()) > leeway(own, claim))) {
      return false;
    }
    if (own.value() > claim.value() && query.errsLow()) {
      // What is left of the start may raise a growth rate, which only the limit cannot allow for.
      return query.exponent().isPresent()
          || (standing > 0
              && Collections.disjoint(own.doubts(), List.of(Doubts.TOO_SHORT, Doubts.DRIFTING)));
    }
    return own.reliable() && standing >= standingOfClaim;
  }

  /** Its own relative error where it agrees with a claim, and infinity elsewhere. */
  double agreement(Estimate claim) {
    Estimate own = byPlace.get(claim.at());
    return own != null && Math.abs(own.value() - claim.value()) <= leeway(own, claim)
        ? Precision.of(query, own)
        : Double.POSITIVE_INFINITY;
  }

  private double leeway(Estimate one, Estimate other) {
    return (query.separate() ? APART : BINS_APART) * Math.hypot(one.stderr(), other.stderr())
        + one.diagnostics().bias()
        + other.diagnostics().bias()
        + 1e-11 * Math.abs(other.value())
        + 1e-14;
  }
}
