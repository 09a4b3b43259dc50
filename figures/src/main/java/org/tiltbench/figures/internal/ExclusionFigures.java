package org.tiltbench.figures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Query;

/** Ray, Chan and Limmer's figs. 5 and 6. Their λ is our −λ. */
record ExclusionFigures(Studio studio) {
  private static final String CLONING =
      "cloning duration=100 dynamics=plain interval=0.5 resampling=rounding walkers=2000";
  private static final List<Double> WEAK_TILTS = List.of(-0.01, -0.05, -0.1, -0.2, -0.3, -0.5);
  private static final double TILT = -0.1;
  private static final double LONG_PATH = 50;

  List<Supplier<Figure>> panels() {
    return List.of(
        this::spaceTime,
        () -> psi("sep-boundary"),
        () -> psi("sep-bulk"),
        this::acceptance,
        this::correlationTime,
        this::independentClones,
        this::correlatedClones);
  }

  private Figure spaceTime() {
    Problem problem = Studio.problem("sep-bulk sites=50 time=100");
    return studio.picture(
        "Fig. 5a: a typical path",
        "sep-bulk on 50 sites, in its phase of maximal current. Particles are dark.",
        "t",
        problem.time(),
        Film.of(problem, 100, studio.seedOf(problem, "path")).frames());
  }

  private Figure psi(String name) {
    Problem problem = Studio.problem(name);
    List<Double> tilts = Studio.grid(-1, 1, 11);
    List<Estimate> paths =
        studio.sample(problem, "tps", new Question.FiniteTimePsi(tilts, problem.time()), 2e7);
    return studio.plot(
        "Fig. 5b: " + name,
        "ψ by cloning with the paper's settings, and ψ_T by tps at its time of 20, which lies O(1/T) from the limit. A window of tps keeps about %s paths, for the paper's 100,000 or more."
            .formatted(
                Studio.count(
                    Studio.diagnostic(paths.get(0), "hits")
                        / Studio.diagnostic(paths.get(0), "windows"))),
        "λ",
        "ψ",
        List.of(
            Studio.exact(
                Query.of(new Question.Psi(Studio.grid(-1, 1, 41))).exact(problem.exact()), 1),
            Studio.measured("tps", paths, 1),
            Studio.measured(
                "cloning", studio.sample(problem, CLONING, new Question.Psi(tilts), 1e6), 1)));
  }

  private Estimate chain(String sampler, double lambda, double work) {
    return studio
        .sample(
            Studio.problem("sep-boundary"),
            sampler,
            new Question.FiniteTimePsi(List.of(lambda), LONG_PATH),
            work)
        .get(0);
  }

  private Figure acceptance() {
    List<Figure.Curve> curves = new ArrayList<>();
    for (double lambda : List.of(TILT, 5 * TILT)) {
      Estimate run = chain("tps tuned=false", lambda, 1e7);
      for (String move : List.of("forward_shot", "shift")) {
        String name = move.replace('_', ' ') + ", λ = " + Require.plain(lambda);
        curves.add(
            Studio.series(name, run, "acceptance_" + move + "_position", "acceptance_" + move));
      }
    }
    return studio.plot(
        "Fig. 6a: acceptance along the path",
        "sep-boundary at time 50, with moves of every length. A shift forwards cuts near the start, and one backwards near the end. Either also changes the start, so even a short one is often refused.",
        "where the move cuts, t / T",
        "acceptance",
        curves);
  }

  private Figure correlationTime() {
    List<Figure.Point> points = new ArrayList<>();
    for (double lambda : WEAK_TILTS) {
      Estimate run = chain("tps", lambda, 5e6);
      points.add(
          new Figure.Point(
              lambda, Math.log10(Studio.diagnostic(run, "tau_c")), 0, !run.reliable()));
    }
    return studio.plot(
        "Fig. 6a, inset: the correlation time",
        "τ_c of Q in moves, on sep-boundary at time 50. Shots inside the path keep it far below the paper's, which grows by four decades up to λ = −0.2.",
        "λ",
        "log₁₀ τ_c",
        List.of(new Figure.Curve("tps", Figure.Style.JOINED, points)));
  }

  private List<Estimate> populations(List<Double> tilts) {
    return studio.sample(
        Studio.problem("sep-bulk"), CLONING + " window=100", new Question.Psi(tilts), 1e6);
  }

  private Figure independentClones() {
    return studio.plot(
        "Fig. 6b: independent clones",
        "The fraction of the walkers at time t that have descendants at the end, on sep-bulk at λ = −0.1 with the paper's settings.",
        "t",
        "F_i(t)",
        List.of(Studio.series("cloning", populations(List.of(TILT)).get(0), "f_i_time", "f_i")));
  }

  private Figure correlatedClones() {
    List<Figure.Point> points =
        populations(WEAK_TILTS).stream()
            .map(e -> Figure.Point.at(e.at(), Studio.diagnostic(e, "n_c")))
            .toList();
    return studio.plot(
        "Fig. 6b, inset: correlated clones",
        "N_c of 2,000 walkers on sep-bulk, with the paper's settings.",
        "λ",
        "N_c",
        List.of(new Figure.Curve("cloning", Figure.Style.JOINED, points)));
  }
}
