package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import org.tiltbench.reference.internal.BoxMapSolution;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.boxmap.BoxMap;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Require;

/** The box map of Tapias, Sanders and Altmann. */
final class BoxMapProblem implements ProblemEntry {
  private static final Problem.Scope SCOPE = new Problem.Scope(List.of(-1.8, 0.5, 1.0, 1.8), 1e-4);

  @Override
  public String name() {
    return "box-map";
  }

  @Override
  public String summary() {
    return "A piecewise-linear map that diffuses (Tapias et al.). Q is the displacement r.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("slope", 4, "of the map"),
        Parameter.BIN,
        Parameter.of("time", 8, "the number of iterations"));
  }

  @Override
  public String timeParameter() {
    return "time";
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
  public Problem create(Choice choice) {
    Arguments given = new Arguments(choice, parameters());
    BoxMap map = new BoxMap(given.number("slope"), given.number("bin"));
    double time = given.number("time");
    Require.within("time", time, 1, 1e6);
    Clocks.requireReadable(map, "time", time);
    // Only at an even slope does an orbit come to the model's bound.
    Question.Span support = map.slope() % 2 == 0 ? Problem.supportOf(map, time) : null;
    return new Problem(
        choice,
        map,
        time,
        support,
        SCOPE,
        new Lazy<>(() -> new BoxMapSolution(map.slope(), map.bin())));
  }
}
