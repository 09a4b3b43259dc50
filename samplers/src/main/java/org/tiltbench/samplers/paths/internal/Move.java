package org.tiltbench.samplers.paths.internal;

/**
 * A change to a path's noise. Segment i of the new path replays the noise of the old segment i +
 * offset, except that segments {@code from} up to {@code to} get new noise.
 *
 * <p>A path is a function of its start and its noise, whose natural law is a product. Each sound
 * move keeps that law and is proposed as often as its reverse, so the ratio of the windows' weights
 * is the whole Metropolis–Hastings ratio. No stationary law or reversed dynamics is needed.
 *
 * @param origin the point of the old path that starts the new one, or {@link #SPARE}
 * @param memory the correlation of a diffusion's new noise with what it replaces
 */
public record Move(
    Kind kind, int segments, int from, int to, int offset, int origin, double memory) {
  /** The start is exchanged with that of a second walker, which follows the natural dynamics. */
  public static final int SPARE = -1;

  /** Moves that are sized and counted together. */
  public enum Kind {
    FORWARD_SHOT(0),
    BACKWARD_SHOT(1),
    INNER_SHOT(2),
    SHIFT(3);

    /** Its place in a table. */
    final int slot;

    Kind(int slot) {
      this.slot = slot;
    }
  }

  static Move shot(Kind kind, int segments, int from, int to, double memory) {
    return new Move(kind, segments, from, to, 0, kind == Kind.BACKWARD_SHOT ? SPARE : 0, memory);
  }

  /** Forwards for a positive offset. The opposite offset undoes it. */
  static Move shift(int offset, int segments) {
    return offset > 0
        ? new Move(Kind.SHIFT, segments, segments - offset, segments, offset, SPARE, 0)
        : new Move(Kind.SHIFT, segments, 0, -offset, offset, SPARE, 0);
  }

  boolean renews(int segment) {
    return segment >= from && segment < to;
  }

  /** Where it cuts the path, from 0 at its start to 1 at its end. */
  double position() {
    double point =
        switch (kind) {
          case FORWARD_SHOT -> from;
          case BACKWARD_SHOT -> to;
          case INNER_SHOT -> (from + to) / 2.0;
          case SHIFT -> offset > 0 ? offset : segments + offset;
        };
    return point / segments;
  }
}
