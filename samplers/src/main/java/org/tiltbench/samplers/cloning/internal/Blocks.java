package org.tiltbench.samplers.cloning.internal;

/** Walkers in fixed blocks. A block owns a random stream, so any thread may advance it. */
record Blocks(int walkers) {
  static final int SIZE = 512;

  int count() {
    return (walkers + SIZE - 1) / SIZE;
  }

  int from(int block) {
    return block * SIZE;
  }

  int to(int block) {
    return Math.min(walkers, (block + 1) * SIZE);
  }
}
