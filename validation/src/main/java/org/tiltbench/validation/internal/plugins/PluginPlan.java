package org.tiltbench.validation.internal.plugins;

import java.util.List;
import org.tiltbench.reference.internal.core.ExactSolution.Probabilities;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.plans.Allowance;
import org.tiltbench.validation.internal.plans.Checklist;
import org.tiltbench.validation.internal.plans.Design;
import org.tiltbench.validation.internal.plans.Plan;
import org.tiltbench.validation.internal.plans.Points;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.PsiQuery;
import org.tiltbench.validation.internal.questions.Query;

/** A user's sampler is checked as {@code direct} is, at points that any method can reach. */
public record PluginPlan(PluginEntry<?> entry) implements Plan {
  @Override
  public void check(Problem problem, Checklist list) {
    double tolerance = entry.plugin().tolerance();
    Require.within("the tolerance of " + name(), tolerance, 1e-12, 1);
    Require.within("the allowance of " + name(), entry.plugin().allowance(), 0, 1);
    Choice choice = entry.choice();
    Points points = Points.byMoment(problem, 4);
    if (entry.answers(Question.FiniteTimePsi.class)) {
      list.finiteTime("psi_t", () -> points.finiteTime(choice, 1, tolerance));
    }
    if (entry.answers(Question.Psi.class)) {
      list.limit(
          "psi",
          () -> {
            Design timed = points.limit(choice, 2, 2 * tolerance);
            return entry.has("duration")
                ? timed
                : new Design(choice, timed.query(), timed.tolerance());
          });
    }
    if (entry.answers(Question.Distribution.class)) {
      list.law("log_p", () -> points.distribution(choice, Points.COMMON));
    }
    if (entry.answers(Question.Tail.class)) {
      list.law("tail", () -> points.tail(choice, Points.COMMON));
    }
    if (entry.answers(Question.RateFunction.class)) {
      list.finiteTime("rate", () -> points.rateFunction(choice, 1, 2 * tolerance));
    }
  }

  @Override
  public List<Choice> variants(Problem problem) {
    return entry.answers(PsiQuery.usual(problem, 0).question().getClass())
        ? List.of(entry.choice())
        : List.of();
  }

  @Override
  public Allowance allowance(Problem problem, Design design, double at, double work) {
    Query query = design.query();
    double size =
        query.needs() == Probabilities.class
            ? 1
            : Math.abs(query.at(List.of(at)).exact(problem.exact()).get(0).value());
    return new Allowance(
        Allowance.ofSecondHalf(problem, design, at).total() + entry.plugin().allowance() * size, 0);
  }

  /** Its own tolerance and allowance say nothing of so weak a tilt. */
  @Override
  public List<Design> designsAtLength(Problem problem, Profile profile) {
    return List.of();
  }

  @Override
  public boolean hasStepError() {
    return false;
  }
}
