package org.tiltbench.samplers.cloning.internal;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.tiltbench.samplers.Workers;

/** Walkers in fixed blocks. A block owns a random stream, so any thread may advance it. */
record Blocks(int walkers) {
  static final int SIZE = 512;

  /** Handing a task to another core takes a good part of the time of one block. */
  private static final int MOST_GROUPS = 48;

  int count() {
    return (walkers + SIZE - 1) / SIZE;
  }

  int from(int block) {
    return block * SIZE;
  }

  int to(int block) {
    return Math.min(walkers, (block + 1) * SIZE);
  }

  /** What runs a task on every block, and allocates nothing on one thread. */
  Consumer<Workers> forEach(IntConsumer task) {
    int groups = Math.min(count(), Math.max(MOST_GROUPS, count() / 8));
    IntConsumer ofGroup =
        group -> {
          for (int block = group * count() / groups;
              block < (group + 1) * count() / groups;
              block++) {
            task.accept(block);
          }
        };
    return workers -> workers.forEach(groups, ofGroup);
  }
}
