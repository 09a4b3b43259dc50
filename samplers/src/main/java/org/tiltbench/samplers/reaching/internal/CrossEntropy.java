package org.tiltbench.samplers.reaching.internal;

import java.util.OptionalLong;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Finding;

/**
 * Importance sampling with rates that it learns from its own paths. The rates nearest in
 * cross-entropy to the paths that succeed are the natural ones times the committor after over that
 * before. So it maps cells of states, solves the committor between them, and where a cell holds
 * many states maps them again along the steered paths.
 */
public class CrossEntropy extends PassageSampler {
  private static final int ROUNDS = 3;
  private static final double ROUND_SHARE = 0.06;

  /**
   * A path with a larger share of all the weight shows a heavy tail, however good the rates are
   * elsewhere.
   */
  private static final double HEAVIEST = 0.02;

  private final OptionalLong runs;
  private final int mostCells;

  public CrossEntropy(OptionalLong runs, int mostCells) {
    this.runs = requireRuns(runs);
    this.mostCells = requireCells(mostCells);
  }

  /** ln of a path's likelihood ratio, from its two parts. */
  protected double logRatio(double ofJumps, double ofWaits) {
    return ofJumps + ofWaits;
  }

  /** Maps and solves, and adds the work to that of the journey. */
  static Committor learn(Passage passage, int mostCells, Journey mapper, double work) {
    Cells cells = Exploration.of(passage, mostCells, mapper, MAP_SHARE * work);
    for (int round = cells.fine ? ROUNDS : 0; ; round++) {
      Committor committor = new Committor(cells, SOLVE_SHARE * work / (cells.fine ? 1 : ROUNDS));
      mapper.work += committor.work();
      if (round == ROUNDS) {
        return committor;
      }
      SteeredJourney paths = new SteeredJourney(committor, mapper);
      double limit = mapper.work + ROUND_SHARE * work;
      while (mapper.work < limit && cells.all.size() < 2L * mostCells) {
        paths.run(
            () -> {
              if (mapper.work < limit) {
                cells.visit(mapper, cell -> {});
              }
            });
      }
    }
  }

  @Override
  final Finding chance(Passage passage, Run run) {
    Journey mapper = mapper(passage, run);
    Committor committor = learn(passage, mostCells, mapper, run.work());
    Tally tally =
        Tally.of(
            passage,
            journey -> {
              SteeredJourney paths = new SteeredJourney(committor, journey);
              return () ->
                  paths.run(() -> {})
                      ? logRatio(paths.ofJumps, paths.ofWaits)
                      : Double.NEGATIVE_INFINITY;
            },
            runs,
            Math.max(run.work() / 2, run.work() - mapper.work),
            run);
    Diagnostics.Builder diagnostics = describe(committor.cells).setting("runs", tally.runs());
    if (tally.seen()) {
      // Weights that are nearly all alike leave their whole variance to a few paths, and that is no
      // fault.
      boolean even = committor.cells.fine && tally.weights.largestShare() < HEAVIEST;
      diagnostics =
          even
              ? tally.weights.describe(diagnostics)
              : tally.weights.describe(tally.runs(), diagnostics);
    }
    return tally.finding(diagnostics, mapper.work, bounding(passage, run));
  }
}
