package org.tiltbench.validation.internal.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.ExactSolution.FiniteTimes;
import org.tiltbench.reference.internal.core.ExactSolution.Limit;
import org.tiltbench.reference.internal.core.ExactSolution.Probabilities;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;

/**
 * Collects a sampler's designs for one problem. Each has the name of its row in {@link QuickTable},
 * and is made only if the profile wants it and the exact solution can judge it.
 */
public final class Checklist {
  /** In moves. */
  private static final double SLOWEST_RELAXATION = 2000;

  private record Item(boolean wanted, boolean known, Supplier<Design> design) {}

  private final String sampler;
  private final Problem problem;
  private final Profile profile;
  private final List<Item> items = new ArrayList<>();

  Checklist(String sampler, Problem problem, Profile profile) {
    this.sampler = sampler;
    this.problem = problem;
    this.profile = profile;
  }

  Profile profile() {
    return profile;
  }

  /** A check of the long-time limit, which is left out where no run can reach that. */
  public Checklist limit(String row, Supplier<Design> design) {
    return limit(row, SLOWEST_RELAXATION, design);
  }

  /**
   * The same, for a check that the quick profile can afford only if a user's model relaxes within
   * so many moves.
   */
  Checklist limit(String row, double slowest, Supplier<Design> design) {
    return problem.hasLimit()
        ? add(row, problem.offers(Limit.class) && !relaxesSlowerThan(slowest), design)
        : this;
  }

  /**
   * A user's model may take hours to relax in every replica. Its finite times are then checked
   * instead.
   */
  private boolean relaxesSlowerThan(double moves) {
    return problem.is(Trait.Mark.PARTLY_SOLVED)
        && problem.model() instanceof MarkovSystem system
        && system.relaxationTime() * system.tilted(Design.WEAK_TILT).moveRate()
            > moves * profile.effort();
  }

  /** A check of ψ_T or its Legendre transform. */
  public Checklist finiteTime(String row, Supplier<Design> design) {
    return add(row, FiniteTimes.class, design);
  }

  /** A check of the problem's event, if its chance is at least this. */
  Checklist event(String row, double least, Supplier<Design> design) {
    return add(
        row,
        problem.exact().get(ExactSolution.Reaching.class).logChance().value() >= Math.log(least),
        design);
  }

  /** A check of bins or tails. */
  public Checklist law(String row, Supplier<Design> design) {
    return add(row, Probabilities.class, design);
  }

  Checklist add(String row, Class<? extends ExactSolution> needs, Supplier<Design> design) {
    return add(row, problem.offers(needs), design);
  }

  private Checklist add(String row, boolean known, Supplier<Design> design) {
    items.add(
        new Item(
            profile != Profile.QUICK || QuickTable.keeps(sampler, row, problem.choice().name()),
            known,
            design));
    return this;
  }

  /** If no wanted check can be judged, the first other one that can takes their place. */
  List<Design> designs() {
    List<Item> chosen = items.stream().filter(item -> item.wanted() && item.known()).toList();
    if (chosen.isEmpty() && items.stream().anyMatch(Item::wanted)) {
      chosen = items.stream().filter(Item::known).limit(1).toList();
    }
    List<Design> designs = new ArrayList<>();
    List<NoExactAnswerException> refusals = new ArrayList<>();
    for (Item item : chosen) {
      try {
        designs.add(item.design().get());
      } catch (NoExactAnswerException e) {
        refusals.add(e);
      }
    }
    if (!refusals.isEmpty() && (designs.isEmpty() || !problem.is(Trait.Mark.PARTLY_SOLVED))) {
      throw refusals.get(0);
    }
    return designs;
  }
}
