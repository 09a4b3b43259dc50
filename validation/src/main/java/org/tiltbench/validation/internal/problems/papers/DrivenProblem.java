package org.tiltbench.validation.internal.problems.papers;

import java.util.List;
import org.tiltbench.reference.internal.lorentz.DrivenGasSolution;
import org.tiltbench.samplers.lorentz.DrivenGas;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.plugin.Parameter;

/** The driven Lorentz gas of Giardinà, Kurchan and Peliti's figs. 3 and 4. */
public final class DrivenProblem extends ProblemEntry {
  /** The one tilt at which the symmetry gives the value of ψ. */
  private static final Problem.Scope SCOPE = new Problem.Scope(List.of(-1.0), 1);

  public DrivenProblem() {
    super(
        "lorentz-driven",
        "A thermostatted particle driven through discs (Giardina et al., figs. 3 and 4). Q is the dissipated work.",
        Parameter.of("field", 1, "along x"),
        Parameter.of(
            "centre-radius", 0.39, "of the disc at the centre of the cell, whose side is 2"),
        Parameter.of("corner-radius", 0.79, "of the discs at its corners"),
        Parameter.of("kick", 1e-3, "the variance of the angle's kick, in each 0.5 of time"),
        time(20));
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
  protected Problem create(Choice choice, Arguments given) {
    DrivenGas gas =
        new DrivenGas(
            given.number("field"),
            given.number("centre-radius"),
            given.number("corner-radius"),
            given.number("kick"));
    return new Problem(choice, gas, given.time("time"), null, SCOPE, DrivenGasSolution::new)
        .with(new Trait.OnlySymmetry(gas.field()), new DrivenTwin(gas));
  }
}
