package org.tiltbench.samplers;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * A node in a tree of random streams. Each piece of work names its stream by its place in the tree,
 * so no number depends on which thread ran it, or on what else was asked for.
 */
public record Seed(long value) {
  public Seed child(long index) {
    // Hashing before the index goes in keeps seed 1, child 2 apart from seed 2, child 1.
    return new Seed(hash(hash(value) + index));
  }

  public Seed child(String name) {
    Seed seed = child(name.length());
    for (int i = 0; i < name.length(); i++) {
      seed = seed.child(name.charAt(i));
    }
    return seed;
  }

  /** The child that belongs to one tilt. */
  public Seed atTilt(double lambda) {
    return child(Double.doubleToLongBits(lambda));
  }

  /** A fresh generator at the start of this node's stream. */
  public UniformRandomProvider stream() {
    SplitMix64 state = new SplitMix64(value);
    // The first output is hash(value), from which the children derive.
    state.nextLong();
    return new XoShiRo256PlusPlus(
        state.nextLong(), state.nextLong(), state.nextLong(), state.nextLong());
  }

  private static long hash(long x) {
    return new SplitMix64(x).nextLong();
  }
}
