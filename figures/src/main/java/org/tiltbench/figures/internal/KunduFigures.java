package org.tiltbench.figures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tiltbench.reference.internal.core.ExactSolution.Probabilities;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Query;

/** The distributions of Kundu, Sabhapandit and Dhar's figs. 1 to 4. */
record KunduFigures(Studio studio) {
  private static final double WORK = 2.5e7;
  private static final double DECADE = Math.log(10);

  List<Supplier<Figure>> panels() {
    return List.of(
        () -> distribution("Fig. 1: one site", "ssep-1", 5e8),
        () -> distribution("Fig. 2: three sites", "ssep-3", 5e8),
        () -> distribution("Fig. 3: heat through one particle", "heat-1 bin=3", 1e9),
        () -> distribution("Fig. 4: heat through two particles", "heat-2 bin=30", 1e9));
  }

  private Figure distribution(String title, String label, double paperRuns) {
    Problem problem = Studio.problem(label);
    Support support = problem.exact().get(Probabilities.class).defaultSpan(problem.time());
    Question question =
        new Question.Distribution(new Question.Span(support.from(), support.to()), problem.time());
    List<Figure.Curve> curves = new ArrayList<>();
    curves.add(Studio.exact(Query.of(question).exact(problem.exact()), DECADE));
    double runs = 0;
    for (String sampler : List.of("biased", "biased biases=paper", "direct")) {
      List<Estimate> estimates = studio.sample(problem, sampler, question, WORK);
      curves.add(Studio.measured(sampler, estimates, DECADE));
      runs =
          Double.parseDouble(estimates.get(0).diagnostics().settings().getOrDefault("runs", "0"));
    }
    String caption =
        "%s at time %s. The paper has %s runs for each curve; here direct has %s, and the others as much work."
            .formatted(
                label, Require.plain(problem.time()), Studio.count(paperRuns), Studio.count(runs));
    return studio.plot(title, caption, "Q", "log₁₀ P(Q)", curves);
  }
}
