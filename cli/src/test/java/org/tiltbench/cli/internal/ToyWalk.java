package org.tiltbench.cli.internal;

import java.util.List;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.validation.plugin.Definition;
import org.tiltbench.validation.plugin.Parameter;
import org.tiltbench.validation.plugin.ProblemPlugin;
import org.tiltbench.validation.plugin.Values;

/** A walker that steps up and down at fixed rates, with its exact answers in closed form. */
public final class ToyWalk implements ProblemPlugin {
  @Override
  public String name() {
    return "toy-walk";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("up", 2, "the rate of a step up"),
        Parameter.of("error", 0, "what is added to the stated psi"));
  }

  @Override
  public void define(Values values, Definition problem) {
    double up = values.number("up");
    double error = values.number("error");
    problem
        .chain(List.of(new Transition(0, 0, up, 1), new Transition(0, 0, 1, -1)), state -> 0, false)
        .psi(lambda -> up * Math.expm1(lambda) + Math.expm1(-lambda) + error)
        .affinity(Math.log(up))
        .time(2);
  }
}
