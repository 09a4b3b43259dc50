package org.tiltbench.samplers;

import java.util.List;

/**
 * An algorithm with its settings.
 *
 * @param <M> the kind of system that it drives
 */
public interface Sampler<M extends Model> {
  /**
   * One estimate for each point of the question. Apart from CPU time, the result is a pure function
   * of the model, the question, the seed and the work: the workers change nothing.
   *
   * @throws BadInputException if the sampler cannot take this question, or it is past a limit
   */
  List<Estimate> estimate(M model, Question question, Run run);
}
