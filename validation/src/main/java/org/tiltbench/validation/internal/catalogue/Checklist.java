package org.tiltbench.validation.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tiltbench.reference.internal.NoExactAnswerException;

/**
 * Collects a sampler's designs for one problem. The quick profile has a fixed time, so it tries the
 * parts of a sampler that know no system on a few problems only. The others try all everywhere.
 */
final class Checklist {
  private final Problem problem;
  private final Profile profile;
  private final List<Design> designs = new ArrayList<>();

  Checklist(Problem problem, Profile profile) {
    this.problem = problem;
    this.profile = profile;
  }

  Checklist always(Design design) {
    designs.add(design);
    return this;
  }

  /** The limit is left out where it has no exact answer. */
  Checklist limit(Supplier<Design> design) {
    return problem.hasLimit() ? always(design.get()) : this;
  }

  /** The same, but in the quick profile on the named problems alone. */
  Checklist limit(Supplier<Design> design, String... hosts) {
    return problem.hasLimit() ? hosted(design, hosts) : this;
  }

  /** In the quick profile, on the named problems alone. */
  Checklist hosted(Supplier<Design> design, String... hosts) {
    return profile != Profile.QUICK || among(hosts) ? ifKnown(design) : this;
  }

  /** In the quick profile, on all but the named problems. */
  Checklist except(Supplier<Design> design, String... spared) {
    return profile != Profile.QUICK || !among(spared) ? ifKnown(design) : this;
  }

  /** A user's own chain may have an exact ψ and no exact distribution. */
  private Checklist ifKnown(Supplier<Design> design) {
    try {
      return always(design.get());
    } catch (NoExactAnswerException e) {
      if (Catalogue.problemEntry(problem.choice().name()) instanceof ChainProblem) {
        return this;
      }
      throw e;
    }
  }

  private boolean among(String... names) {
    return List.of(names).contains(problem.choice().name());
  }

  List<Design> designs() {
    return designs;
  }
}
