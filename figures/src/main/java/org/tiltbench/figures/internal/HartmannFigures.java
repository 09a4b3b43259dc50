package org.tiltbench.figures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Query;

/** Hartmann's Bernoulli experiments. His 1/Θ is our −λ. */
record HartmannFigures(Studio studio) {
  private static final double DECADE = Math.log(10);
  private static final double HEADS = 0.3;

  List<Supplier<Figure>> panels() {
    return List.of(this::rescaled, this::traces, this::deepTail);
  }

  private static Question whole(Problem problem) {
    return new Question.Distribution(problem.support(), problem.time());
  }

  private static Figure.Curve exact(Problem problem) {
    return Studio.exact(Query.of(whole(problem)).exact(problem.exact()), DECADE);
  }

  private Figure rescaled() {
    Problem problem = Studio.problem("bernoulli");
    List<Figure.Curve> curves = new ArrayList<>(List.of(exact(problem)));
    for (double p : List.of(0.1, 0.4, 0.7, 0.95)) {
      List<Figure.Point> points = new ArrayList<>();
      for (Figure.Point bin :
          Studio.measured(
                  "",
                  studio.sample(
                      Studio.problem("bernoulli p=" + p), "direct runs=10000", whole(problem), 1),
                  DECADE)
              .points()) {
        double logRatio =
            bin.x() * Math.log10(HEADS / p)
                + (problem.time() - bin.x()) * Math.log10((1 - HEADS) / (1 - p));
        points.add(new Figure.Point(bin.x(), bin.y() + logRatio, bin.stderr(), bin.flagged()));
      }
      curves.add(new Figure.Curve("tossed at p = " + p, Figure.Style.POINTS, points));
    }
    return studio.plot(
        "Rescaled histograms",
        "Four coins, each tossed 50 times in the paper's 10,000 runs, and reweighted to p = 0.3.",
        "heads",
        "log₁₀ P",
        curves);
  }

  private Figure traces() {
    Problem problem = Studio.problem("bernoulli p=0.5");
    // So little work, in every profile, leaves only a few steps between two points of a trace.
    Estimate natural =
        studio
            .sample(
                problem,
                "noise-mcmc redraws=2",
                new Question.FiniteTimePsi(List.of(-4.0, 0.0, 4.0), problem.time()),
                3e5 / studio.profile().effort())
            .get(1);
    return studio.plot(
        "Equilibration from opposite starts",
        "The heads among 50 fair tosses with n_c = 2, in the window with no tilt. The chains start from the two ends of the ladder, and also swap with their neighbours.",
        "steps",
        "heads",
        List.of(
            Studio.series("from the lowest window", natural, "trace_step", "trace_low"),
            Studio.series("from the highest", natural, "trace_step", "trace_high")));
  }

  private Figure deepTail() {
    Problem problem = Studio.problem("bernoulli tosses=310");
    return studio.plot(
        "A tail of 162 decades",
        "All of 310 tosses at p = 0.3, from a ladder of windows joined by MBAR.",
        "heads",
        "log₁₀ P",
        List.of(
            exact(problem),
            Studio.measured(
                "noise-mcmc", studio.sample(problem, "noise-mcmc", whole(problem), 3e7), DECADE)));
  }
}
