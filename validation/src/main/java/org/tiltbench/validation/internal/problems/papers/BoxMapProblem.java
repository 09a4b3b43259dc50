package org.tiltbench.validation.internal.problems.papers;

import java.util.List;
import org.tiltbench.reference.internal.boxmap.BoxMapSolution;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.boxmap.BoxMap;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.plugin.Parameter;

/** The box map of Tapias, Sanders and Altmann. */
public final class BoxMapProblem extends ProblemEntry {
  private static final Problem.Scope SCOPE = new Problem.Scope(List.of(-1.8, 0.5, 1.0, 1.8), 1e-4);

  public BoxMapProblem() {
    super(
        "box-map",
        "A piecewise-linear map that diffuses (Tapias et al.). Q is the displacement r.",
        Parameter.of("slope", 4, "of the map"),
        BIN,
        Parameter.of("time", 8, "the number of iterations"));
  }

  /**
   * A slope that is not whole has unequal numbers of pre-images, time 4 is within reach of local
   * moves alone, and time 40 is beyond doubles.
   */
  @Override
  public List<Choice> validated(Choice choice, Profile profile) {
    return choice.changes().isEmpty()
        ? List.of(
            choice,
            choice.with("slope", "3.5"),
            choice.with("time", "4"),
            choice.with("time", "40"))
        : List.of(choice);
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    BoxMap map = new BoxMap(given.number("slope"), given.number("bin"));
    double time = given.number("time");
    Require.within("time", time, 1, 1e6);
    Clocks.requireReadable(map, "time", time);
    // Only at an even slope does an orbit come to the model's bound.
    Question.Span support = map.slope() % 2 == 0 ? Problem.supportOf(map, time) : null;
    return new Problem(
        choice, map, time, support, SCOPE, () -> new BoxMapSolution(map.slope(), map.bin()));
  }
}
