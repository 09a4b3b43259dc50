package org.tiltbench.validation.internal.faults;

import java.util.function.BiFunction;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.judge.Experiment;
import org.tiltbench.validation.internal.plans.Design;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;

/**
 * A mistake, and the check that must catch it.
 *
 * @param sabotage makes the faulty sampler from the problem and the sound sampler's settings
 */
record Fault(
    String name,
    String problem,
    String sampler,
    Quantity quantity,
    BiFunction<Problem, Choice, Driver> sabotage) {

  boolean isHostedBy(Selection.Pair pair) {
    Choice named = Choice.parse(problem);
    Choice host = Catalogue.problemEntry(named.name()).validated(named, Profile.QUICK).get(0);
    return pair.problem().choice().equals(host)
        && pair.sampler().name().equals(Choice.parse(sampler).name());
  }

  Experiment plantIn(Selection.Pair pair, Profile profile) {
    Design design =
        pair.sampler().designs(pair.problem(), profile).stream()
            .filter(d -> d.sampler().label().equals(sampler) && d.query().quantity() == quantity)
            .findFirst()
            .orElseThrow();
    return new Experiment(
        pair.problem(),
        pair.sampler(),
        design,
        name,
        sabotage.apply(pair.problem(), design.sampler()));
  }
}
