package org.tiltbench.figures.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.lorentz.DrivenGas;
import org.tiltbench.validation.internal.problems.Problem;

/** The driven Lorentz gas of Giardinà, Kurchan and Peliti's figs. 3 and 4. */
record DrivenFigures(Studio studio) {
  private static final int FRAMES = 1000;

  List<Supplier<Figure>> panels() {
    return List.of(this::billiard, () -> psi(1), () -> psi(2));
  }

  private Figure billiard() {
    Problem problem = Studio.problem("lorentz-driven");
    DrivenGas gas = (DrivenGas) problem.model();
    List<double[]> points = new ArrayList<>();
    Set<List<Long>> cells = new LinkedHashSet<>();
    double[] last = {0, 0};
    for (double[] frame : Film.of(problem, FRAMES, studio.seedOf(problem, "orbit")).frames()) {
      // Frames are much closer than a cell, so the nearest image is the right one.
      long across = Math.round((last[0] - frame[0]) / 2);
      long up = Math.round((last[1] - frame[1]) / 2);
      last = new double[] {frame[0] + 2 * across, frame[1] + 2 * up};
      points.add(last);
      cells.add(List.of(2 * across, 2 * up));
    }
    Set<Figure.Curve> curves = new LinkedHashSet<>(List.of(Drawing.path("orbit", points)));
    for (List<Long> cell : cells) {
      double x = cell.get(0).doubleValue();
      double y = cell.get(1).doubleValue();
      curves.add(Drawing.disc(x, y, gas.centreRadius()));
      for (int corner = 0; corner < 4; corner++) {
        curves.add(
            Drawing.disc(x + 2 * (corner & 1) - 1, y + (corner & 2) - 1, gas.cornerRadius()));
      }
    }
    return studio.plot(
        "Fig. 3: the billiard",
        "An orbit over a time of 20, under the field (1, 0).",
        "x",
        "y",
        List.copyOf(curves));
  }

  private Figure psi(int field) {
    List<Figure.Curve> curves = new ArrayList<>();
    String cloning = "cloning duration=60 walkers=" + (studio.fullSize() ? 5000 : 200);
    for (String kick : List.of("1e-3", "1e-4")) {
      Problem problem = Studio.problem("lorentz-driven field=" + field + " kick=" + kick);
      Figure.Curve measured =
          Studio.measured(
              "kicks of " + kick,
              studio.sample(problem, cloning, new Question.Psi(Studio.grid(-3, 2, 11)), 1),
              1);
      curves.add(measured);
      curves.add(
          new Figure.Curve(
              measured.name(),
              Figure.Style.TRACE,
              measured.points().stream().map(p -> Figure.Point.at(-1 - p.x(), p.y())).toList()));
    }
    return studio.plot(
        "Fig. 4: the symmetry at field " + field,
        "ψ by "
            + cloning
            + ". Each line is its points mirrored about λ = −½, so the symmetry puts them on it.",
        "λ",
        "ψ",
        curves);
  }
}
