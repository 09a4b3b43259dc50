package org.tiltbench.samplers.markov;

import java.util.Map;
import java.util.Optional;

/** A system that a tilt may hold in a phase which its stationary start never finds. */
public interface Metastable extends MarkovSystem {
  /**
   * The same system with other starts, in a fixed order. The long-time limit must not depend on
   * which is used. Each is known by a lower-case word, under which its ψ is reported.
   */
  Map<String, MarkovSystem> rivalStarts(double lambda);

  @Override
  default Optional<MarkovSystem> rivalStart(double lambda) {
    return rivalStarts(lambda).values().stream().findFirst();
  }
}
