package org.tiltbench.reference.internal.lorentz;

import java.util.random.RandomGenerator;

/**
 * The driven gas by brute force: Runge–Kutta steps of θ̇ = −E sin θ, and bisection for a collision.
 * A step may jump a disc that it only grazes. It serves to check the samplers' closed-form flights.
 */
public record PlainDrivenGas(double field, double centreRadius, double cornerRadius) {
  private static final int BISECTIONS = 40;

  /** In unit time. More means a start inside a disc, or a slide along one. */
  private static final int MOST_COLLISIONS = 500;

  /** The cell of side 2 is centred on the origin, and repeats. */
  public record State(double x, double y, double angle) {}

  public State random(RandomGenerator random) {
    while (true) {
      State state =
          new State(
              random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(2 * Math.PI));
      if (!inside(state)) {
        return state;
      }
    }
  }

  /** It stops early where it is stuck. */
  public State after(State start, double time) {
    double collisions = MOST_COLLISIONS * (1 + time);
    double longest = Math.min(0.05 / Math.max(1, field), Math.min(centreRadius, cornerRadius) / 10);
    State state = start;
    for (double left = time; left > 0 && collisions > 0; ) {
      double free = Math.min(left, longest);
      State next = stepped(state, free);
      if (inside(next)) {
        double blocked = free;
        free = 0;
        for (int i = 0; i < BISECTIONS; i++) {
          double middle = (free + blocked) / 2;
          if (inside(stepped(state, middle))) {
            blocked = middle;
          } else {
            free = middle;
          }
        }
        next = reflected(stepped(state, free));
        collisions--;
      }
      state = next;
      left -= free;
    }
    return state;
  }

  private State stepped(State from, double time) {
    double angle = from.angle;
    double along = 0;
    double across = 0;
    for (int stage = 0; stage < 4; stage++) {
      double sine = Math.sin(angle);
      double weight = time / (stage == 0 || stage == 3 ? 6 : 3);
      along += weight * Math.cos(angle);
      across += weight * sine;
      angle = from.angle - field * sine * (stage == 2 ? time : time / 2);
    }
    return new State(from.x + along, from.y + across, from.angle - field * across);
  }

  private boolean inside(State state) {
    return gap(state, 0, centreRadius) < 0 || gap(state, 1, cornerRadius) < 0;
  }

  /** To the nearest disc whose centre is at this offset in both coordinates. */
  private static double gap(State state, int offset, double radius) {
    double dx = wrapped(state.x - offset);
    double dy = wrapped(state.y - offset);
    return Math.sqrt(dx * dx + dy * dy) - radius;
  }

  private State reflected(State state) {
    int offset = gap(state, 0, centreRadius) < gap(state, 1, cornerRadius) ? 0 : 1;
    double normal = Math.atan2(wrapped(state.y - offset), wrapped(state.x - offset));
    return new State(
        state.x, state.y, Math.IEEEremainder(Math.PI + 2 * normal - state.angle, 2 * Math.PI));
  }

  /** Into the cell. */
  public static double wrapped(double coordinate) {
    return coordinate - 2 * Math.rint(coordinate / 2);
  }
}
