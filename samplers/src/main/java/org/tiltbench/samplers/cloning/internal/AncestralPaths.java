package org.tiltbench.samplers.cloning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The whole history of a population. Walkers alive at one time are typical of the end of a tilted
 * path; only the ancestors of the last ones are typical of its middle (Giardinà et al., remark 2).
 */
final class AncestralPaths {
  private final List<int[]> parents = new ArrayList<>();
  private final List<double[]> currents = new ArrayList<>();

  void record(Population population) {
    parents.add(population.parents().clone());
    currents.add(population.currents().clone());
  }

  /**
   * The mean current of the ancestral paths over the middle half of the run: ψ′(λ) if it is long.
   */
  double midTimeCurrent(double interval) {
    int steps = parents.size();
    int margin = steps / 4;
    int[] descendants = new int[parents.get(0).length];
    Arrays.fill(descendants, 1);
    double total = 0;
    for (int step = steps - 1; step >= margin; step--) {
      descendants = Genealogy.descendantsOf(parents.get(step), descendants);
      for (int i = 0; step < steps - margin && i < descendants.length; i++) {
        total += descendants[i] * currents.get(step)[i];
      }
    }
    return total / descendants.length / ((steps - 2 * margin) * interval);
  }
}
