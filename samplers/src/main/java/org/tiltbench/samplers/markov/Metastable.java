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

  /** The rival starts of any system, whether it names them or has only {@link #rivalStart}. */
  static Map<String, MarkovSystem> rivalsOf(MarkovSystem system, double lambda) {
    return system instanceof Metastable phases
        ? phases.rivalStarts(lambda)
        : system.rivalStart(lambda).map(rival -> Map.of("jammed", rival)).orElse(Map.of());
  }
}
