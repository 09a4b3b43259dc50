package org.tiltbench.validation.plugin;

import java.util.Set;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.markov.MarkovSystem;

/**
 * A sampler of one kind of model. It must draw on the run's seed alone, and spend about the run's
 * work. If it has a parameter {@code duration}, its checks of the limit set that, and allow for the
 * exact error of taking the growth over the second half of so long a path.
 */
public interface AlgorithmPlugin<M extends Model> extends Plugin {
  /** The kind of model, such as {@code MarkovSystem.class}. */
  Class<M> kind();

  /** The kinds of question that it answers. It is asked no others, and one λ at a time. */
  Set<Class<? extends Question>> questions();

  Sampler<M> sampler(Values settings);

  /** Whether it can sample this model of its kind. */
  default boolean runsOn(M model) {
    return !(model instanceof MarkovSystem system) || system.steerable();
  }

  /** The resolution of its checks of ψ_T, as a fraction of the largest value in each. */
  default double tolerance() {
    return 0.1;
  }

  /** Its known systematic error, as a fraction of ψ, of the rate function or of a probability. */
  default double allowance() {
    return 0;
  }
}
