package org.tiltbench.figures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.plans.DoobControl;
import org.tiltbench.validation.internal.problems.Problem;

/** The cure that Ray, Chan and Limmer's conclusion asks for, beside its limit. */
record GuideFigures(Studio studio) {
  private static final Question TILTS = new Question.Psi(List.of(-1.5, -1.0, 0.3, 1.0));
  private static final double WORK = 6e6;

  /** Of log₁₀ of a variance from 16 batches. */
  private static final double LOG_ERROR = Math.sqrt(2.0 / 15) / Math.log(10);

  List<Supplier<Figure>> panels() {
    return List.of(this::cost);
  }

  private Figure cost() {
    Problem problem = Studio.problem("sep-boundary sites=6");
    List<Figure.Curve> curves = new ArrayList<>();
    for (String sampler :
        List.of(
            "cloning dynamics=plain",
            "cloning dynamics=tilted",
            "guided-cloning features=6",
            "guided-cloning features=21")) {
      curves.add(curve(sampler, Figure.Style.JOINED, studio.sample(problem, sampler, TILTS, WORK)));
    }
    Run run = new Run(studio.seedOf(problem, DoobControl.NAME), WORK / 10, studio.workers());
    curves.add(
        curve(
            "exact Doob transform",
            Figure.Style.EXACT,
            new DoobControl()
                .driver(problem, Choice.parse(DoobControl.NAME))
                .estimate(TILTS, run)));
    return studio.plot(
        "Guides, and their limit",
        "Moves times the squared error bar on sep-boundary with 6 sites, learning included. Six features are the sites, and 21 add their pairs. The exact Doob transform, taken from the reference, leaves only rounding.",
        "λ",
        "log₁₀ (moves × error²)",
        curves);
  }

  private static Figure.Curve curve(String name, Figure.Style style, List<Estimate> estimates) {
    return new Figure.Curve(
        name,
        style,
        estimates.stream()
            .map(
                e ->
                    new Figure.Point(
                        e.at(),
                        Math.log10(e.cost().work() * e.stderr() * e.stderr()),
                        style == Figure.Style.EXACT ? 0 : LOG_ERROR,
                        !e.reliable()))
            .toList());
  }
}
