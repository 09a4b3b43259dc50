package org.tiltbench.samplers;

import java.util.ArrayList;
import java.util.List;

/**
 * One point of an answer.
 *
 * @param at the λ, q or r
 * @param value ψ, a rate function, or the natural logarithm of a probability. For an event that was
 *     not seen, the logarithm is minus infinity and the rate plus infinity.
 * @param stderr the standard error of the value; infinite if the event was not seen
 * @param cost of the simulation behind it, which all points of one ladder or histogram share
 */
public record Estimate(double at, double value, double stderr, Cost cost, Diagnostics diagnostics) {
  /** The sampler's own reasons to distrust this estimate, each with a remedy. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>(diagnostics.doubts());
    if (diagnostics.bias() > stderr) {
      doubts.add("the estimated bias exceeds the error bar: use more walkers or more work");
    }
    return doubts;
  }

  /** Whether the sampler's own diagnostics found nothing wrong. */
  public boolean reliable() {
    return doubts().isEmpty();
  }
}
