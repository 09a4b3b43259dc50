package org.tiltbench.validation.internal.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.ExactSolution.FiniteTimes;
import org.tiltbench.reference.internal.core.ExactSolution.Limit;
import org.tiltbench.reference.internal.core.ExactSolution.Probabilities;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Overheads;
import org.tiltbench.samplers.markov.internal.Relaxation;
import org.tiltbench.validation.internal.choices.Digits;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.problems.tables.ModelFiles;

/**
 * Collects a sampler's designs for one problem. Each has the name of its row in {@link QuickTable},
 * and is made only if the profile wants it and the exact solution can judge it.
 */
public final class Checklist {

  /** A replica averages weights, so it needs about so many. */
  private static final double FEWEST_PATHS = 100;

  /**
   * For {@link #limit}: a guided jump beside a tilted one, and a chain of paths beside independent
   * ones.
   */
  static final double DEAR = 4;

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
    return limit(row, 1, design);
  }

  /** The same, for a sampler that needs so many times the moves of a hundred plain paths. */
  Checklist limit(String row, double dearer, Supplier<Design> design) {
    return problem.hasLimit()
        ? add(row, problem.offers(Limit.class) && relaxes(dearer), design)
        : this;
  }

  /**
   * Where a jump is dear, replicas that cannot reach the limit would take hours to end
   * inconclusive. So they are not run, and the user is told.
   */
  private boolean relaxes(double dearer) {
    if (!(problem.model() instanceof MarkovSystem system) || problem.exact().costly()) {
      return true;
    }
    Dynamics jumps = system.tilted(Design.WEAK_TILT);
    double price = Overheads.priceOf(jumps);
    double moves = system.relaxationTime() * jumps.moveRate();
    if (price == 1
        || FEWEST_PATHS * Relaxation.WANTED * moves * price * dearer <= profile.mostWork()) {
      return true;
    }
    ModelFiles.warn(
        problem.choice().label()
            + " / "
            + sampler
            + ": the long-time limit is not checked, since the model takes about "
            + Require.plain(Digits.two(moves))
            + " jumps to relax; make it smaller to check that");
    return false;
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
