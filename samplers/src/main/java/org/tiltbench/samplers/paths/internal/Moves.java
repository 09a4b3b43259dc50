package org.tiltbench.samplers.paths.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws moves, whose sizes burn-in may tune. What is drawn never depends on the path. */
final class Moves {
  private static final double WANTED_ACCEPTANCE = 0.3;
  private static final double SMALLEST_NUDGE = 1e-6;

  /** Only an inner shot changes the middle of a strongly tilted path other than by diffusion. */
  private static final List<Move.Kind> MIX =
      List.of(
          Move.Kind.FORWARD_SHOT,
          Move.Kind.BACKWARD_SHOT,
          Move.Kind.SHIFT,
          Move.Kind.INNER_SHOT,
          Move.Kind.INNER_SHOT,
          Move.Kind.INNER_SHOT);

  private final int segments;
  private final boolean nudges;

  /** By kind, up to one: the longest move over the path's length, or one less a nudge's memory. */
  private final double[] sizes;

  private long lessons;

  /** If it {@code nudges}, shots keep some memory of the noise instead of being short. */
  Moves(int segments, boolean nudges) {
    this.segments = segments;
    this.nudges = nudges;
    sizes = new double[Move.Kind.values().length];
    Arrays.fill(sizes, 1);
  }

  Moves copy() {
    Moves copy = new Moves(segments, nudges);
    System.arraycopy(sizes, 0, copy.sizes, 0, sizes.length);
    return copy;
  }

  Move draw(UniformRandomProvider random) {
    Move.Kind kind = MIX.get(random.nextInt(MIX.size()));
    double size = sizes[kind.slot];
    int length = 1 + random.nextInt(nudged(kind) ? segments : (int) Math.ceil(size * segments));
    double memory = nudged(kind) ? 1 - size : 0;
    return switch (kind) {
      case FORWARD_SHOT -> Move.shot(kind, segments, segments - length, segments, memory);
      case BACKWARD_SHOT -> Move.shot(kind, segments, 0, length, memory);
      case SHIFT -> Move.shift(random.nextInt(2) == 0 ? length : -length, segments);
      case INNER_SHOT -> {
        int from = random.nextInt(segments - length + 1);
        yield Move.shot(kind, segments, from, from + length, memory);
      }
    };
  }

  /** A Robbins–Monro step. It breaks detailed balance, so it belongs to burn-in alone. */
  void learn(Move.Kind kind, double acceptance) {
    double gain = 4 / Math.sqrt(20.0 + lessons++);
    double size = sizes[kind.slot] * Math.exp(gain * (acceptance - WANTED_ACCEPTANCE));
    sizes[kind.slot] = Math.max(nudged(kind) ? SMALLEST_NUDGE : 0.5 / segments, Math.min(1, size));
  }

  private boolean nudged(Move.Kind kind) {
    return nudges && kind != Move.Kind.SHIFT;
  }
}
