package org.tiltbench.samplers.markov.internal;

import java.util.Map;
import java.util.Optional;
import org.tiltbench.samplers.markov.Dispersible;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Metastable;

/**
 * The starts, beside the stationary one, from which a run can show that it has forgotten its own.
 */
public final class OtherStarts {
  /**
   * An algorithm's view of a system, for which only runs of some lengths need dispersed walkers.
   */
  public interface Sometimes extends Dispersible {
    boolean disperses(double duration);
  }

  private OtherStarts() {}

  /** Of any system, whether it names them or has only {@link MarkovSystem#rivalStart}. */
  public static Map<String, MarkovSystem> rivals(MarkovSystem system, double lambda) {
    return system instanceof Metastable phases
        ? phases.rivalStarts(lambda)
        : system.rivalStart(lambda).map(rival -> Map.of("jammed", rival)).orElse(Map.of());
  }

  /** The system, if a run of this length is to be checked by its dispersed walkers. */
  public static Optional<Dispersible> dispersed(MarkovSystem system, double duration) {
    return system instanceof Dispersible dispersible
            && !(system instanceof Sometimes view && !view.disperses(duration))
        ? Optional.of(dispersible)
        : Optional.empty();
  }
}
