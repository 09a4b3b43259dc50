package org.tiltbench.samplers.lorentz;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.tiltbench.samplers.chaos.Orbit;

/**
 * A start of the triangular gas in double-doubles. At time 20 a local move is below 4e-17 wide, and
 * would change no double. Doubles still find the disc that is hit, and take over for the last
 * stretch, over which their rounding can no longer grow to matter.
 */
final class PreciseOrbit implements Orbit {
  /** ln of the stretching that leaves a double's rounding below 1e-5. */
  private static final double PLAIN_STRETCH = 25;

  /** A precise collision over a plain one. */
  private static final double SLOWDOWN = 5;

  private record State(DD x, DD y, DD vx, DD vy) {
    static State of(DD x, DD y, DD vx, DD vy) {
      DD speed = vx.square().add(vy.square()).sqrt();
      return new State(x, y, vx.divide(speed), vy.divide(speed));
    }

    State reversed() {
      return new State(x, y, vx.negate(), vy.negate());
    }
  }

  private final TriangularGas gas;
  private final double time;
  private final double preciseTime;
  private final Billiard ball;
  private State start = new State(DD.ONE, DD.ONE, DD.ONE, DD.ZERO);

  PreciseOrbit(TriangularGas gas, double time) {
    this.gas = gas;
    this.time = time;
    preciseTime = Math.max(0, time - PLAIN_STRETCH / gas.stretchRate());
    ball = new Billiard(gas);
  }

  @Override
  public void draw(UniformRandomProvider random) {
    ball.draw(random);
    start = State.of(DD.of(ball.x), DD.of(ball.y), DD.of(ball.vx), DD.of(ball.vy));
  }

  @Override
  public void copy(Orbit original) {
    start = ((PreciseOrbit) original).start;
  }

  /** In the space of position and angle. The cell is periodic, so only a disc refuses a move. */
  @Override
  public boolean nudge(double distance, UniformRandomProvider random) {
    double[] direction = UnitSphereSampler.of(random, 3).sample();
    double turn = distance * direction[2];
    State moved =
        State.of(
            start.x.add(distance * direction[0]),
            start.y.add(distance * direction[1]),
            start.vx.subtract(start.vy.multiply(turn)),
            start.vy.add(start.vx.multiply(turn)));
    if (distance > gas.spacing()) {
      return false;
    }
    ball.across = 0;
    ball.up = 0;
    load(moved);
    ball.settle();
    start = recentred(moved, ball.across, ball.up);
    return start.x.square().add(start.y.square()).subtract(1).hi() > 0;
  }

  @Override
  public double shift(double duration, UniformRandomProvider random) {
    start =
        duration > 0
            ? fly(start, duration, () -> {})
            : fly(start.reversed(), -duration, () -> {}).reversed();
    return 0;
  }

  @Override
  public double displacement() {
    load(fly(start, preciseTime, () -> {}));
    ball.fly(time - preciseTime);
    return ball.distanceFrom(start.x.hi(), start.y.hi());
  }

  @Override
  public double cost() {
    return gas.drawCost(time + (SLOWDOWN - 1) * preciseTime)
        + SLOWDOWN * TriangularGas.COLLISION_COST;
  }

  @Override
  public List<double[]> trace() {
    List<double[]> points = new ArrayList<>(List.of(new double[] {start.x.hi(), start.y.hi()}));
    fly(start, time, () -> points.add(ball.position()));
    return points;
  }

  /** Leaves the ball at the disc of the end, counted from that of the start. */
  private State fly(State from, double duration, Runnable afterFlight) {
    ball.across = 0;
    ball.up = 0;
    State state = from;
    for (double left = duration; left > 0; ) {
      long across = ball.across;
      long up = ball.up;
      load(state);
      double flown = ball.seek(left);
      afterFlight.run();
      state = recentred(state, ball.across - across, ball.up - up);
      state = ball.touching ? collided(state) : moved(state, DD.of(flown));
      left -= flown;
    }
    return state;
  }

  private void load(State state) {
    ball.x = state.x.hi();
    ball.y = state.y.hi();
    ball.vx = state.vx.hi();
    ball.vy = state.vy.hi();
  }

  private State recentred(State state, long across, long up) {
    return new State(
        state.x.subtract(DD.ofProduct((double) across, gas.spacing() / 2)),
        state.y.subtract(DD.ofProduct((double) up, gas.rowHeight())),
        state.vx,
        state.vy);
  }

  private static State moved(State state, DD flown) {
    return new State(
        state.x.add(state.vx.multiply(flown)),
        state.y.add(state.vy.multiply(flown)),
        state.vx,
        state.vy);
  }

  private static State collided(State state) {
    DD approach = state.x.multiply(state.vx).add(state.y.multiply(state.vy));
    DD discriminant =
        approach.square().subtract(state.x.square().add(state.y.square()).subtract(1));
    DD cosine = discriminant.hi() > 0 ? discriminant.sqrt() : DD.ZERO;
    State hit = moved(state, approach.add(cosine).negate());
    // An error of the speed would grow at each collision if the normal were taken to be of unit
    // length.
    DD kick =
        hit.x
            .multiply(hit.vx)
            .add(hit.y.multiply(hit.vy))
            .multiply(-2)
            .divide(hit.x.square().add(hit.y.square()));
    return new State(
        hit.x, hit.y, hit.vx.add(kick.multiply(hit.x)), hit.vy.add(kick.multiply(hit.y)));
  }
}
