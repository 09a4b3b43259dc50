package org.tiltbench.validation.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.questions.Query;

/**
 * A named sampler's estimates, checked by shorter runs of the samplers that best find what it could
 * miss.
 */
public record Witnesses(Sampling main) implements Precision.Round {
  /** Of the main run's work, for the first witness and the second. */
  private static final double[] SHARES = {0.25, 0.1};

  /** A witness whose least sizes cost more than this of it is left out. */
  private static final double LARGEST_SHARE = 0.5;

  @Override
  public List<Estimate> run(Query query, int replicas, Run run) {
    Sampling asked = main.asking(query);
    Testimony claim = Testimony.of(asked, asked.run(replicas, run));
    double spent = (double) claim.cost().work() / query.parts().size();
    List<Sampling> candidates =
        Sampling.byAll(main.problem(), query, main.runner()).stream()
            .filter(
                other -> other.standing() > 0 && !other.sampler().name().equals(claim.sampler()))
            .filter(other -> other.leastWork() <= LARGEST_SHARE * spent)
            .sorted(Comparator.comparingInt(Sampling::standing).reversed())
            .limit(SHARES.length)
            .toList();
    List<Testimony> others = new ArrayList<>();
    for (Sampling other : candidates) {
      double work =
          Math.max(
              1,
              Math.min(
                  Require.MOST_MOVES,
                  SHARES[others.size()] * spent * Math.min(1, asked.price() / other.price())));
      Testimony.heard(other, new Run(run.seed().child(other.sampler().name()), work, run.workers()))
          .ifPresent(others::add);
    }
    return query.consistent(claim.against(others)).stream()
        .map(one -> Testimony.amended(one, one.diagnostics(), Testimony.costAt(others, one.at())))
        .toList();
  }
}
