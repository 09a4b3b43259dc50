package org.tiltbench.samplers.cloning.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Workers;

/** Walker i's offspring end at ⌊u + Σ_{j≤i} N·w_j/Σw⌋ for one uniform u. Blocks work apart. */
final class SystematicResampler implements Resampler {
  private static final int FRACTION_BITS = 28;

  /**
   * Above any number of walkers. Added to a position, it puts the point at a fixed bit, which is
   * faster than a cast.
   */
  private static final double ALIGNER = 0x1p24;

  private final Weights weights;
  private final int[] parents;
  private final UniformRandomProvider random;
  private final Blocks blocks;
  private final double[] starts;
  private final Consumer<Workers> selectInBlocks;

  SystematicResampler(Weights weights, int[] parents, UniformRandomProvider random) {
    this.weights = weights;
    this.parents = parents;
    this.random = random;
    blocks = new Blocks(parents.length);
    starts = new double[blocks.count() + 1];
    selectInBlocks = blocks.forEach(this::selectInBlock);
  }

  @Override
  public void select(Workers workers) {
    starts[0] = Math.scalb((double) random.nextInt(1 << FRACTION_BITS), -FRACTION_BITS);
    for (int block = 0; block < blocks.count(); block++) {
      starts[block + 1] =
          Math.min(parents.length, starts[block] + weights.expectedOffspringOfBlock(block));
    }
    // Rounding may leave the cumulative weight just short.
    starts[blocks.count()] = parents.length;
    selectInBlocks.accept(workers);
  }

  /** Marks where each family starts, a later one overwriting an empty one, then fills the gaps. */
  private void selectInBlock(int block) {
    double start = starts[block] + ALIGNER;
    int first = place(start);
    int end = place(starts[block + 1] + ALIGNER);
    int[] parents = this.parents;
    Arrays.fill(parents, first, end, 0);
    double scale = weights.offspringPerWeight(block);
    int from = blocks.from(block);
    int to = blocks.to(block);
    while (to > from && place(start + scale * weights.before(to - 1)) >= end) {
      to--;
    }
    for (int walker = from; walker < to; walker++) {
      parents[place(start + scale * weights.before(walker))] = walker;
    }
    // In pairs, so that only one comparison in two waits for the one before.
    int parent = 0;
    int child = first;
    for (; child < end - 1; child += 2) {
      int one = parents[child];
      int both = Math.max(one, parents[child + 1]);
      parents[child] = Math.max(parent, one);
      parent = Math.max(parent, both);
      parents[child + 1] = parent;
    }
    if (child < end) {
      parents[child] = Math.max(parent, parents[child]);
    }
  }

  /** The whole part of a position that holds the aligner. */
  private static int place(double aligned) {
    return (int) (Double.doubleToRawLongBits(aligned) >>> FRACTION_BITS) & ((int) ALIGNER - 1);
  }
}
