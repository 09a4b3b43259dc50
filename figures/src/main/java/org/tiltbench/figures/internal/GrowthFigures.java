package org.tiltbench.figures.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.growth.Mrsos;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;

/** Ray, Chan and Limmer's fig. 7. */
record GrowthFigures(Studio studio) {
  private static final List<Double> POTENTIALS = List.of(-0.5, 0.0, 0.5);

  List<Supplier<Figure>> panels() {
    List<Supplier<Figure>> panels = new ArrayList<>();
    POTENTIALS.forEach(mu -> panels.add(() -> lattice(mu)));
    POTENTIALS.forEach(mu -> panels.add(() -> rates(mu)));
    return panels;
  }

  private Figure lattice(double mu) {
    Problem problem = Studio.problem("mrsos mu=" + mu);
    int width = ((Mrsos) problem.model()).width();
    double[] spins = Film.of(problem, 1, studio.seedOf(problem, "lattice")).frames().get(0);
    List<double[]> rows =
        IntStream.range(0, spins.length / width)
            .mapToObj(row -> Arrays.copyOfRange(spins, row * width, (row + 1) * width))
            .toList();
    return studio.picture(
        "Fig. 7: a lattice at μ = " + Require.plain(mu),
        "After the paper's 200 sweeps. The two colours are the two spins.",
        "height",
        rows.size(),
        rows);
  }

  private Figure rates(double mu) {
    Problem problem =
        Studio.problem(
            "mrsos bin=0.1 observable=m mu=" + mu + (studio.fullSize() ? "" : " time=50 width=10"));
    Question question = new Question.Distribution(problem.support(), problem.time());
    double work = studio.fullSize() ? 6e7 : 1.5e7;
    List<Figure.Curve> curves = new ArrayList<>();
    for (String sampler : List.of("tps bias=harmonic", "cloning bias=harmonic dynamics=plain")) {
      String name = Choice.parse(sampler).name();
      curves.add(
          Studio.measured(name, studio.sample(problem, sampler, question, work), -problem.time()));
    }
    String sizes =
        studio.fullSize()
            ? "The paper's width and time, with about %s paths in all for its 100,000 in tps and 400,000 in cloning."
            : "Width 10 and 50 sweeps for the paper's 40 and 200, with about %s paths in all.";
    double paths =
        work * studio.profile().effort() / (problem.time() * ((Mrsos) problem.model()).width());
    return studio.plot(
        "Fig. 7: magnetisation at μ = " + Require.plain(mu),
        "−ln P(m) / T in bins of 0.1, from harmonic windows. Their springs are chosen to overlap, which 40 windows with the paper's κ = 2 on M would not. "
            + sizes.formatted(Studio.count(paths)),
        "m",
        "φ(m)",
        curves);
  }
}
