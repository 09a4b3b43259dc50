package org.tiltbench.validation.internal.plans;

import java.util.List;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.samplers.ChaosEntry;

/** The chain over orbits is checked under each proposal that can renew an orbit of that length. */
public record ChaosPlan(ChaosEntry entry) implements Plan {
  /** Beyond this time a chain decorrelates slowly, and gets one coarse check. */
  private static final double LONG_TIME = 10;

  /** Local moves alone renew an orbit only when it is this short. */
  private static final double LOCAL_TIME = 4;

  private static final double TOLERANCE = 0.04;

  @Override
  public List<Choice> variants(Problem problem) {
    return List.of(entry.choice(), entry.choice().with("proposal", "uniform"));
  }

  @Override
  public void check(Problem problem, Checklist list) {
    Choice mixed = entry.choice();
    Points points = Points.byMoment(problem, 2);
    if (problem.time() > LONG_TIME) {
      list.finiteTime(
          "long-orbits", () -> points.finiteTime(mixed, 2, Design.COARSE_PSI_TOLERANCE));
    } else if (problem.time() == LOCAL_TIME) {
      // At the paper's t_min the local move's width hardly varies, so it is checked with none.
      list.finiteTime(
          "local",
          () ->
              points.finiteTime(mixed.with("proposal", "local").with("t-min", "0"), 1, TOLERANCE));
    } else {
      // Shifts alone never leave one orbit of a flow, and the sampler says so.
      if (problem.model().discreteClock()) {
        list.finiteTime(
            "single-proposals",
            () -> points.finiteTime(mixed.with("proposal", "shift"), 4, TOLERANCE));
      }
      list.finiteTime("psi_t", () -> points.finiteTime(mixed, 4, TOLERANCE))
          .finiteTime(
              "single-proposals",
              () -> points.finiteTime(mixed.with("proposal", "uniform"), 1, TOLERANCE))
          .law("log_p", () -> points.distribution(mixed, problem.scope().depth()))
          .law("tail", () -> points.tail(mixed, problem.scope().depth()));
    }
  }
}
