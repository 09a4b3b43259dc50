package org.tiltbench.samplers.cloning.internal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Workers;

/** Walker i's offspring end at ⌊u + Σ_{j≤i} N·w_j/Σw⌋ for one uniform u. Blocks work apart. */
final class SystematicResampler implements Resampler {
  private final Weights weights;
  private final int[] parents;
  private final UniformRandomProvider random;
  private final Blocks blocks;
  private final double[] starts;
  private final IntConsumer selectInBlock = this::selectInBlock;

  SystematicResampler(Weights weights, int[] parents, UniformRandomProvider random) {
    this.weights = weights;
    this.parents = parents;
    this.random = random;
    blocks = new Blocks(parents.length);
    starts = new double[blocks.count() + 1];
  }

  @Override
  public void select(Workers workers) {
    starts[0] = random.nextDouble();
    for (int block = 0; block < blocks.count(); block++) {
      starts[block + 1] =
          Math.min(parents.length, starts[block] + weights.expectedOffspringOfBlock(block));
    }
    // Rounding may leave the cumulative weight just short.
    starts[blocks.count()] = parents.length;
    workers.forEach(blocks.count(), selectInBlock);
  }

  /** Marks where each family starts, a later one overwriting an empty one, then fills the gaps. */
  private void selectInBlock(int block) {
    int first = (int) starts[block];
    int end = (int) starts[block + 1];
    Arrays.fill(parents, first, end, 0);
    double scale = weights.offspringPerWeight(block);
    double position = starts[block];
    for (int walker = blocks.from(block); walker < blocks.to(block) && position < end; walker++) {
      parents[(int) position] = walker;
      position += scale * weights.relative(walker);
    }
    int parent = 0;
    for (int child = first; child < end; child++) {
      parent = Math.max(parent, parents[child]);
      parents[child] = parent;
    }
  }
}
