package org.tiltbench.validation.internal.plans;

import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.questions.ReachQuery;
import org.tiltbench.validation.internal.samplers.PassageEntry;

/**
 * The chance of an event is checked with the cells that the sampler finds, and with so few that it
 * must merge states.
 *
 * @param replicasAlike false where the weights may all be equal, so that an error bar is only its
 *     floor
 */
public record PassagePlan(PassageEntry entry, boolean replicasAlike) implements Plan {
  static final double TOLERANCE = 0.1;

  /** So common an event is within reach of a map that is wrong. */
  private static final double MERGED_FROM = 1e-6;

  @Override
  public void check(Problem problem, Checklist list) {
    Query event = new ReachQuery(problem.time());
    list.event("event", Double.MIN_NORMAL, () -> new Design(entry.choice(), event, TOLERANCE))
        .event(
            "merged",
            MERGED_FROM,
            () -> new Design(entry.choice().with("cells", "16"), event, 2 * TOLERANCE));
  }

  @Override
  public double leastWork(Problem problem, Design design) {
    return 1e6;
  }
}
