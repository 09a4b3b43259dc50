package org.tiltbench.validation.internal.corpus;

import java.util.Optional;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.markov.Dispersible;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.table.TableProcess;
import org.tiltbench.validation.internal.faults.Damaged;
import org.tiltbench.validation.internal.faults.DamagedSystem;

/**
 * A table that hides its list of states, as a model given by rules would. Only what walkers meet
 * can then defend an estimate.
 */
public interface Unlisted extends Guidable, Dispersible, Damaged<TableProcess> {
  @Override
  default Dynamics biased(double lambda) {
    Dynamics plain = sound().tilted(lambda);
    return DamagedSystem.replace(plain, plain::over);
  }

  @Override
  default double leastPsi(double lambda, double time) {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  default Guides guides(double lambda, int mostFeatures) {
    Guides own = sound().guides(lambda, mostFeatures);
    return new Guides() {
      @Override
      public int features() {
        return own.features();
      }

      @Override
      public double cost() {
        return own.cost();
      }

      @Override
      public Optional<Guide> at(double[] coefficients) {
        return own.at(coefficients);
      }
    };
  }
}
