package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import org.tiltbench.reference.internal.DrivenGasSolution;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.lorentz.DrivenGas;

/** The driven Lorentz gas of Giardinà, Kurchan and Peliti's figs. 3 and 4. */
final class DrivenProblem implements ProblemEntry {
  /** The one tilt at which the symmetry gives the value of ψ. */
  private static final Problem.Scope SCOPE = new Problem.Scope(List.of(-1.0), 1);

  @Override
  public String name() {
    return "lorentz-driven";
  }

  @Override
  public String summary() {
    return "A thermostatted particle driven through discs (Giardina et al., figs. 3 and 4). Q is the dissipated work.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("field", 1, "along x"),
        Parameter.of(
            "centre-radius", 0.39, "of the disc at the centre of the cell, whose side is 2"),
        Parameter.of("corner-radius", 0.79, "of the discs at its corners"),
        Parameter.of("kick", 1e-3, "the variance of the angle's kick, in each 0.5 of time"),
        Parameter.of("time", 20, "the observation time"));
  }

  @Override
  public String timeParameter() {
    return "time";
  }

  @Override
  public List<Choice> validated(Choice choice, Profile profile) {
    return profile == Profile.QUICK || !choice.changes().isEmpty()
        ? List.of(choice)
        : List.of(
            choice,
            choice.with("kick", "1e-4"),
            choice.with("field", "2"),
            choice.with("field", "2").with("kick", "1e-4"));
  }

  @Override
  public Problem create(Choice choice) {
    Arguments given = new Arguments(choice, parameters());
    DrivenGas gas =
        new DrivenGas(
            given.number("field"),
            given.number("centre-radius"),
            given.number("corner-radius"),
            given.number("kick"));
    Require.time("time", given.number("time"));
    return new Problem(choice, gas, given.number("time"), null, SCOPE, DrivenGasSolution::new);
  }
}
