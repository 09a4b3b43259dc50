package org.tiltbench.validation.internal.catalogue;

import org.tiltbench.samplers.Question;

/** What the samplers that run Markov chains have in common. */
abstract class ChainEntry implements SamplerEntry {
  /** The chains of one replica use all cores, and a long chain is worth more than many short. */
  @Override
  public int replicas(Question question) {
    return 1;
  }

  @Override
  public boolean joinsBins() {
    return true;
  }
}
