package org.tiltbench.figures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.samplers.cloning.internal.CloningPlan;
import org.tiltbench.samplers.cloning.internal.Population;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Query;

/** The exclusion ring of Giardinà, Kurchan and Peliti's figs. 1 and 2. */
record GiardinaFigures(Studio studio) {
  private static final int CLONES = 1000;
  private static final int SITES = 100;
  private static final int FRAMES = 150;
  private static final int SWEEPS_IN_FRAME = 8;
  private static final int SELECTIONS_IN_SWEEP = 2;

  List<Supplier<Figure>> panels() {
    return List.of(
        () -> jam("Fig. 1, top: a jam at density 0.5", 50, -0.5),
        () -> jam("Fig. 1, bottom: a jam at density 0.3", 30, -0.3),
        this::growthRate);
  }

  private Figure jam(String title, int particles, double lambda) {
    Problem problem = Studio.problem("tasep-ring particles=" + particles);
    int stepsInFrame = SWEEPS_IN_FRAME * SELECTIONS_IN_SWEEP;
    CloningPlan plan =
        new CloningPlan(
            lambda,
            Motion.TILTED,
            Resampling.SYSTEMATIC,
            CLONES,
            1,
            (double) SITES / SELECTIONS_IN_SWEEP,
            (long) FRAMES * stepsInFrame,
            0);
    Population population =
        new Population(
            (MarkovSystem) problem.model(), plan, studio.seedOf(problem, "jam"), studio.workers());
    List<double[]> frames = new ArrayList<>();
    for (long step = 1; step <= plan.steps(); step++) {
      population.step();
      if (step % stepsInFrame == 0) {
        frames.add(population.picture(0));
      }
    }
    String caption =
        "%d particles on %d sites at λ = %s, from a random start, with the paper's 1,000 clones. Each row is one clone at that time, with its particles dark; they hop to the right."
            .formatted(particles, SITES, Require.plain(lambda));
    return studio.picture(title, caption, "sweeps", FRAMES * SWEEPS_IN_FRAME, frames);
  }

  private Figure growthRate() {
    Problem problem = Studio.problem("tasep-ring");
    Question measured = new Question.Psi(List.of(-0.5, -0.3, -0.1, -0.02, 0.02, 0.1, 0.3, 0.5));
    Question curve = new Question.Psi(Studio.grid(-0.5, 0.5, 81));
    return studio.plot(
        "Fig. 2: the growth rate",
        "ψ for each step of the discrete clock, at half filling of 100 sites, with the paper's 1,000 clones, beside the Bethe value. Negative λ runs from a random and from a jammed start, and shows the higher.",
        "λ",
        "ψ",
        List.of(
            Studio.exact(Query.of(curve).exact(problem.exact()), 1),
            Studio.measured(
                "cloning", studio.sample(problem, "cloning walkers=" + CLONES, measured, 6e6), 1)));
  }
}
