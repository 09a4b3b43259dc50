package org.tiltbench.validation.internal.run;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.questions.Query;

/**
 * Raises the work, round by round, until every estimate is reliable and precise enough, or the time
 * is spent. Each answer comes from its last round alone, and costs all of them.
 *
 * @param wanted the relative error of ψ, or of a probability
 */
public record Precision(double wanted, double seconds) {
  /** The most moves in a named sampler's first round. */
  public static final double FIRST_WORK = 1e6;

  private static final double LEAST_GROWTH = 2;
  private static final double MOST_GROWTH = 10;

  /** On the work that an error bar asks for, which is itself uncertain. */
  private static final double MARGIN = 1.5;

  /** One round. */
  public interface Round {
    List<Estimate> run(Query query, int replicas, Run run);
  }

  public Precision {
    Require.within("--rel-error", wanted, 1e-12, 1);
    Require.within("--max-seconds", seconds, 1e-3, 1e7);
  }

  /** The aim when no sampler is named. A probability is wanted less finely than ψ. */
  public static Precision usual(Query query, double seconds) {
    return new Precision(!query.separate() && query.exponent().isPresent() ? 0.05 : 0.01, seconds);
  }

  /** With the bias that the sampler expects. */
  public static double of(Query query, Estimate estimate) {
    double error = Math.hypot(estimate.stderr(), estimate.diagnostics().bias());
    double size = query.size(estimate.at(), estimate.value());
    return error == 0 || (size == Double.POSITIVE_INFINITY && Double.isFinite(estimate.value()))
        ? 0
        : error / size;
  }

  public boolean reachedBy(Query query, Estimate estimate) {
    return of(query, estimate) <= wanted && estimate.reliable();
  }

  /**
   * The first round always runs, with the work of the run. No later one starts that would not end
   * in time.
   */
  public List<Estimate> pursue(Query query, int firstReplicas, Run run, Round round) {
    long began = System.nanoTime();
    Map<Double, Estimate> byTilt = new HashMap<>();
    Query open = query;
    Cost shared = Cost.NONE;
    double work = run.work();
    int replicas = firstReplicas;
    for (int number = 0; ; number++) {
      long roundBegan = System.nanoTime();
      List<Estimate> fresh =
          round.run(open, replicas, new Run(run.seed().child(number), work, run.workers()));
      Cost before = shared;
      shared = shared.plus(fresh.get(0).cost());
      fresh.stream()
          .collect(Collectors.toMap(Estimate::at, one -> one, (one, same) -> one))
          .forEach((at, one) -> byTilt.merge(at, one, (old, next) -> charged(next, old.cost())));
      List<Estimate> lacking = fresh.stream().filter(one -> !reachedBy(query, one)).toList();
      long now = System.nanoTime();
      double share = !query.separate() ? 1 : Math.max(0.5, (double) lacking.size() / fresh.size());
      // A round that came from the journal took no time now, but the next one will.
      double took =
          Math.max(
              (double) (now - roundBegan),
              1e9 * fresh.get(0).cost().cpuSeconds() / Runtime.getRuntime().availableProcessors());
      double affordable = 0.8 * (seconds * 1e9 - (now - began)) / (share * took);
      double spent = (double) fresh.get(0).cost().work() / replicas;
      // Where the settings fix every size, only more replicas do more.
      boolean fixed = spent < work / 4;
      // Witnesses add their share to any work, but least sizes take its place.
      work = spent > 2 * work ? Math.min(spent, Require.MOST_MOVES) : work;
      double room = fixed ? (double) Trial.MOST_REPLICAS / replicas : Require.MOST_MOVES / 4 / work;
      double growth = Math.min(Math.min(affordable, room), growth(query, lacking));
      if (lacking.isEmpty() || growth < LEAST_GROWTH) {
        return !query.separate()
            ? fresh.stream().map(one -> charged(one, before)).toList()
            : query.points().stream().map(byTilt::get).toList();
      }
      replicas = fixed ? (int) (replicas * growth) : replicas;
      work *= fixed ? 1 : growth;
      open = !query.separate() ? query : query.at(lacking.stream().map(Estimate::at).toList());
    }
  }

  /** What the nearest of the tilts needs, or the furthest of the points that share a run. */
  private double growth(Query query, List<Estimate> lacking) {
    DoubleSummaryStatistics needs =
        lacking.stream()
            .mapToDouble(
                one ->
                    Math.max(
                        one.reliable() ? LEAST_GROWTH : 2 * LEAST_GROWTH,
                        MARGIN * Math.pow(of(query, one) / wanted, 2)))
            .map(need -> need < MOST_GROWTH ? need : MOST_GROWTH)
            .summaryStatistics();
    return !query.separate() ? needs.getMax() : needs.getMin();
  }

  private static Estimate charged(Estimate estimate, Cost more) {
    return Testimony.amended(estimate, estimate.diagnostics(), more);
  }
}
