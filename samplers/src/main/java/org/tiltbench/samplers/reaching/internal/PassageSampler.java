package org.tiltbench.samplers.reaching.internal;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Require;

/** What the samplers of an event have in common. */
public abstract class PassageSampler implements Sampler<Passage> {
  /** The most cells that a sampler maps by default, and at all. */
  public static final int USUAL_CELLS = 100_000;

  private static final int MOST_CELLS = 2_000_000;

  /**
   * Of the work: for the paths that map the cells, for solving them, and for the natural paths that
   * bound an event which was never seen.
   */
  static final double MAP_SHARE = 0.3;

  static final double SOLVE_SHARE = 0.1;
  private static final double BOUND_SHARE = 0.1;

  @Override
  public final List<Estimate> estimate(Passage passage, Question question, Run run) {
    if (!(question instanceof Question.Tail tail && tail.thresholds().equals(List.of(0.0)))) {
      throw new BadInputException("this problem states an event, and has no other quantity");
    }
    return Finding.timed(run, own -> List.of(chance(passage, own)));
  }

  abstract Finding chance(Passage passage, Run run);

  static int requireCells(int cells) {
    Require.within("cells", cells, 2, MOST_CELLS);
    return cells;
  }

  static OptionalLong requireRuns(OptionalLong runs) {
    runs.ifPresent(count -> Require.within("runs", (double) count, 1, 1e11));
    return runs;
  }

  /** Its seed is fixed, so that all replicas have one map, and so one variance. */
  static Journey mapper(Passage passage, Run run) {
    return new Journey(passage, new Seed(0).child("cells"), run.work());
  }

  static Supplier<Tally> bounding(Passage passage, Run run) {
    return () ->
        Tally.direct(
            passage,
            OptionalLong.empty(),
            BOUND_SHARE * run.work(),
            run.withSeed(run.seed().child("bound")));
  }

  static Diagnostics.Builder describe(Cells cells) {
    return Diagnostics.builder()
        .setting("cells", cells.fine ? "states" : "coarse")
        .value("cells", cells.all.size());
  }
}
