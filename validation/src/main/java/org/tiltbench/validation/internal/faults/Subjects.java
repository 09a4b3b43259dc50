package org.tiltbench.validation.internal.faults;

import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.plans.DoobControl;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.run.Recipe;

/** Makes the driver of any trial, sound or not, from its recipe alone. */
public final class Subjects {
  private Subjects() {}

  public static Driver of(Recipe recipe) {
    Problem problem = Catalogue.problem(Choice.parse(recipe.problem()));
    Choice sampler = Choice.parse(recipe.sampler());
    if (!recipe.fault().isEmpty()) {
      return Faults.named(recipe.fault()).sabotage().apply(problem, sampler);
    }
    return sampler.name().equals(DoobControl.NAME)
        ? new DoobControl().driver(problem, sampler)
        : Catalogue.driver(problem, sampler);
  }
}
