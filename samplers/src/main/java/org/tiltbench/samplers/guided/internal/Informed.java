package org.tiltbench.samplers.guided.internal;

import java.util.Optional;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.internal.Reach;

/** Guides that can start from what the system's rates show, before any walker has moved. */
public interface Informed {
  /**
   * Guides that are centred on a first guess.
   *
   * @param growth the range of that guess's local growth rate over all states, which holds ψ
   * @param rounding the part of that range's width that doubles cannot remove
   */
  record Guess(Guides guides, Reach growth, double rounding, long moves) {
    /** Whether the range pins ψ down so closely that it no longer matters where the walkers go. */
    public boolean settled() {
      return halfWidth() <= Math.max(rounding, 1e-4 * Math.abs(growth.highest()));
    }

    public double halfWidth() {
      return (growth.highest() - growth.lowest()) / 2;
    }
  }

  /** Empty if this work gives none. */
  Optional<Guess> guess(double work);
}
