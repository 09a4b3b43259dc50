package org.tiltbench.validation.internal.faults;

import java.util.OptionalInt;
import java.util.OptionalLong;
import org.tiltbench.samplers.reaching.internal.CrossEntropy;
import org.tiltbench.samplers.reaching.internal.Passage;
import org.tiltbench.samplers.reaching.internal.PassageSampler;
import org.tiltbench.samplers.reaching.internal.Splitting;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;

/** The usual mistakes in sampling an event. */
final class PassageFaults {
  private PassageFaults() {}

  /** Each round kills a fixed number of paths, although others have the same level. */
  static Driver tiesSpared(Problem problem, Choice sampler) {
    return Driver.of(
        new Splitting(OptionalInt.empty(), PassageSampler.USUAL_CELLS) {
          @Override
          protected int killed(double[] levels, int fewest) {
            return fewest;
          }
        },
        (Passage) problem.model());
  }

  /** The likelihood ratio lacks its integral of the escape rates. */
  static Driver waitsUnweighed(Problem problem, Choice sampler) {
    return Driver.of(
        new CrossEntropy(OptionalLong.empty(), PassageSampler.USUAL_CELLS) {
          @Override
          protected double logRatio(double ofJumps, double ofWaits) {
            return ofJumps;
          }
        },
        (Passage) problem.model());
  }
}
