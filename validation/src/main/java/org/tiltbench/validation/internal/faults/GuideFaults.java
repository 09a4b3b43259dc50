package org.tiltbench.validation.internal.faults;

import java.util.Optional;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;

/** Guided cloning that never divides its guide out at the ends of a finite time. */
final class GuideFaults {
  private GuideFaults() {}

  static Driver endsIgnored(Problem problem, Choice sampler) {
    return Catalogue.driver(
        problem.withModel(Damaged.of((Guidable) problem.model(), EndlessSystem.class)), sampler);
  }

  interface EndlessSystem extends Guidable, Damaged<Guidable> {
    @Override
    default Guides guides(double lambda, int mostFeatures) {
      return Damaged.of(sound().guides(lambda, mostFeatures), EndlessGuides.class);
    }
  }

  interface EndlessGuides extends Guides, Damaged<Guides> {
    @Override
    default Optional<Guide> at(double[] coefficients) {
      return sound().at(coefficients).map(guide -> Damaged.of(guide, EndlessGuide.class));
    }
  }

  interface EndlessGuide extends Guide, Damaged<Guide> {
    @Override
    default double logValue(Walkers walkers, int walker) {
      return 0;
    }
  }
}
