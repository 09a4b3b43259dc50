package org.tiltbench.figures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.chaos.ChaoticSystem;
import org.tiltbench.samplers.chaos.Orbit;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.internal.WeightSum;
import org.tiltbench.samplers.lorentz.TriangularGas;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Query;

/**
 * The orbits and the laws of r of Tapias, Sanders and Altmann's figs. 2 and 3. Their β is our −λ.
 */
record OrbitFigures(Studio studio) {
  private static final int ORBITS = 4;

  List<Supplier<Figure>> panels() {
    return List.of(
        this::mapOrbits,
        this::gasOrbits,
        () -> law("Fig. 3a: the box map at slope 4", "box-map", 0.25, 1.8, 4e6),
        () -> law("Fig. 3b: the box map at slope 3.7", "box-map bin=0.2 slope=3.7", 0.25, 1.8, 8e6),
        () ->
            law(
                "Fig. 3c: the Lorentz gas",
                "lorentz-triangular",
                0.17,
                2.2,
                studio.fullSize() ? 1.4e8 : 6e7));
  }

  /** Typical orbits, and the last states of chains at a tilt. */
  private List<Figure.Curve> orbits(Problem problem, double tilt, double work) {
    List<Figure.Curve> curves = new ArrayList<>();
    UniformRandomProvider random = studio.seedOf(problem, "orbits").stream();
    Orbit orbit = ((ChaoticSystem) problem.model()).orbit(problem.time());
    for (int i = 0; i < ORBITS; i++) {
      orbit.draw(random);
      curves.add(Drawing.path("typical", orbit.trace()));
      Estimate chain =
          studio
              .numbered(i)
              .sample(
                  problem,
                  "chaos-mh",
                  new Question.FiniteTimePsi(List.of(tilt), problem.time()),
                  work)
              .get(0);
      curves.add(
          new Figure.Curve(
              "rare",
              Figure.Style.TRACE,
              Studio.series("", chain, "orbit_across", "orbit_up").points()));
    }
    return curves;
  }

  private Figure mapOrbits() {
    return studio.plot(
        "Fig. 2a: orbits of the box map",
        "Over 20 iterations at slope 4. The rare ones are drawn at λ = 1.8.",
        "t",
        "x",
        orbits(Studio.problem("box-map time=20"), 1.8, 5e5));
  }

  private Figure gasOrbits() {
    Problem problem = Studio.problem("lorentz-triangular");
    double spacing = ((TriangularGas) problem.model()).spacing();
    List<Figure.Curve> curves = orbits(problem, 2.2, 6e6);
    List<Figure.Point> visited = curves.stream().flatMap(curve -> curve.points().stream()).toList();
    int rows = (int) (problem.time() / spacing) + 2;
    for (int row = -rows; row <= rows; row++) {
      for (int column = -rows; column <= rows; column++) {
        double x = spacing * (column + (row & 1) / 2.0);
        double y = spacing * row * Math.sqrt(3) / 2;
        if (visited.stream().anyMatch(point -> Math.hypot(point.x() - x, point.y() - y) < 1.001)) {
          curves.add(Drawing.disc(x, y, 1));
        }
      }
    }
    return studio.plot(
        "Fig. 2b: orbits of the Lorentz gas",
        "Over a time of 20, with the discs that they hit. The rare ones are drawn at λ = 2.2.",
        "x",
        "y",
        curves);
  }

  private Figure law(String title, String label, double diffusion, double tilt, double work) {
    Problem problem = Studio.problem(label);
    double bin = problem.bins().width();
    double time = problem.time();
    Question question = new Question.Distribution(problem.bins().between(bin, time), time);
    double decade = Math.log(10);
    List<Figure.Curve> curves = new ArrayList<>();
    boolean line = ((ChaoticSystem) problem.model()).dimensions() == 1;
    if (line) {
      curves.add(
          Studio.exact(
              Query.of(question).exact(problem.exact()).stream()
                  .filter(p -> Double.isFinite(p.value()))
                  .toList(),
              decade));
    }
    DoubleUnaryOperator amplitude =
        r -> line ? 1 / Math.sqrt(Math.PI * diffusion * time) : r / (2 * diffusion * time);
    curves.add(
        Studio.line(
            "diffusive limit",
            Studio.grid(bin, time, 40),
            r ->
                Math.log10(bin * amplitude.applyAsDouble(r))
                    - r * r / (4 * diffusion * time) / decade));
    List<Estimate> chain = studio.sample(problem, "chaos-mh tilt=" + tilt, question, work);
    curves.add(Studio.measured("chaos-mh", chain, decade));
    curves.add(
        Studio.measured("direct", studio.sample(problem, "direct", question, work / 4), decade));
    curves.add(tilted(chain, tilt));
    double orbits =
        work * studio.profile().effort() / ((ChaoticSystem) problem.model()).orbit(time).cost();
    return studio.plot(
        title,
        "The probability of each bin of %s at time %s, from windows up to λ = %s, with about %s orbits for the paper's ten million."
            .formatted(
                Require.plain(bin), Require.plain(time), Require.plain(tilt), Studio.count(orbits)),
        "r",
        "log₁₀ P(r)",
        curves);
  }

  private static Figure.Curve tilted(List<Estimate> law, double tilt) {
    WeightSum norm = new WeightSum();
    law.forEach(bin -> norm.add(bin.value() + tilt * bin.at()));
    return new Figure.Curve(
        "tilted law",
        Figure.Style.TRACE,
        law.stream()
            .filter(bin -> Double.isFinite(bin.value()))
            .map(
                bin ->
                    Figure.Point.at(
                        bin.at(), (bin.value() + tilt * bin.at() - norm.log()) / Math.log(10)))
            .toList());
  }
}
