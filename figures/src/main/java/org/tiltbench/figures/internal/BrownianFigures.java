package org.tiltbench.figures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.brownian.BrownianRing;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.RateQuery;

/** Ray, Chan and Limmer's fig. 3. Their fig. 4 is drawn from the benchmarks of convergence. */
record BrownianFigures(Studio studio) {
  private static final int FRAMES = 400;

  /** From just past zero current, at λ = −½, to a little above the mean. */
  private static final List<Double> TILTS = Studio.grid(-0.7, 0.3, 11);

  List<Supplier<Figure>> panels() {
    return List.of(this::paths, () -> rates(0.8), () -> rates(1), () -> rates(1.5));
  }

  private Figure paths() {
    List<Figure.Curve> curves = new ArrayList<>();
    for (double drive : List.of(1.5, 0.5)) {
      Problem problem = Studio.problem("brownian-ring drive=" + drive);
      BrownianRing ring = (BrownianRing) problem.model();
      List<Double> entropy = Film.of(problem, FRAMES, studio.seedOf(problem, "path")).currents();
      curves.add(
          new Figure.Curve(
              "drive " + drive,
              Figure.Style.TRACE,
              IntStream.range(0, FRAMES)
                  .mapToObj(
                      i ->
                          Figure.Point.at(
                              problem.time() * (i + 1) / FRAMES,
                              entropy.get(i) * ring.temperature() / ring.force()))
                  .toList()));
    }
    return studio.plot(
        "Fig. 3a: paths on the ring",
        "The distance travelled, in turns of the ring, under a strong and a weak drive.",
        "t",
        "x",
        curves);
  }

  private Figure rates(double drive) {
    Problem problem =
        Studio.problem("brownian-ring drive=" + drive + (studio.fullSize() ? "" : " time=0.2"));
    String cloning =
        studio.fullSize()
            ? "cloning duration=20 dynamics=plain interval=0.05 walkers=10000"
            : "cloning";
    List<Figure.Point> transformed =
        legendre(studio.sample(problem, cloning, new Question.Psi(TILTS), 1e6));
    double lowest = transformed.get(0).x();
    double highest = transformed.get(transformed.size() - 1).x();
    List<Estimate> sampled =
        studio.sample(
            problem,
            "tps",
            new Question.RateFunction(Studio.grid(lowest, highest, 8), problem.time()),
            1.5e7);
    String sizes =
        studio.fullSize()
            ? "Cloning has the paper's 10,000 walkers, interval and duration. Paths have its 2,000 steps, with about %s in each window for its million."
            : "Cloning has fewer walkers than the paper's 10,000. Paths have 200 steps for its 2,000, with about %s in each window for its million.";
    double paths =
        sampled.get(0).cost().work()
            * 0.001
            / problem.time()
            / Studio.diagnostic(sampled.get(0), "windows");
    return studio.plot(
        "Fig. 3b: the rates at drive " + Require.plain(drive),
        "The rate function of the entropy produced, by MBAR from tps and by a Legendre transform from cloning. "
            + sizes.formatted(Studio.count(paths)),
        "Q / T",
        "I",
        List.of(
            Studio.exact(
                RateQuery.exactLimit(problem.exact(), Studio.grid(lowest, highest, 15)), 1),
            Studio.measured("tps", sampled, 1),
            new Figure.Curve("cloning", Figure.Style.POINTS, transformed)));
  }

  /** At each inner tilt, the slope from its neighbours and the intercept of the tangent. */
  private static List<Figure.Point> legendre(List<Estimate> psi) {
    List<Figure.Point> points = new ArrayList<>();
    for (int i = 1; i + 1 < psi.size(); i++) {
      Estimate here = psi.get(i);
      double slope =
          (psi.get(i + 1).value() - psi.get(i - 1).value())
              / (psi.get(i + 1).at() - psi.get(i - 1).at());
      points.add(
          new Figure.Point(
              slope, here.at() * slope - here.value(), here.stderr(), !here.reliable()));
    }
    return points;
  }
}
