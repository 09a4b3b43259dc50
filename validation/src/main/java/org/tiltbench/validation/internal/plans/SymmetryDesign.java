package org.tiltbench.validation.internal.plans;

import java.util.List;
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;

/**
 * Cloning on a kicked flow that has no exact ψ but at 0 and −1. The check is of the symmetry, at a
 * resolution and an allowance in units of the field.
 */
public final class SymmetryDesign {
  private static final double RESOLUTION = 0.06;

  /**
   * Kicks keep the symmetry exactly. They only decide how fast clones part, and so how far a finite
   * population falls short. No formula gives that here, so this bound is stated, for each point.
   */
  private static final double ALLOWANCE = 0.02;

  private SymmetryDesign() {}

  /** A stronger field needs more walkers for the same shortfall: at 2, a thousand leave 0.12. */
  static Design of(Choice cloning, double field, Profile profile) {
    boolean quick = profile == Profile.QUICK;
    return new Design(
        cloning.with(
            "walkers",
            Long.toString(Math.round((quick ? 200 : 1500) * Math.max(1, field * field)))),
        new Question.Psi(quick ? List.of(-1.25, -1.0, 0.25) : List.of(-3.0, -2.0, -1.0, 1.0, 2.0)),
        RESOLUTION * field);
  }

  static Allowance allowance(double field) {
    return new Allowance(ALLOWANCE * field, 0);
  }
}
