package org.tiltbench.reference.internal.programs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.finite.MasterEquation;
import org.tiltbench.reference.internal.finite.Move;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * The configurations that Nagel–Schreckenberg traffic can reach from rest, and the moves between
 * them. State 0 is the start. The future depends only on each car's gap and on the speed it wants
 * before dawdling, so configurations that agree on those up to a rotation are one state.
 */
public final class RingRoad {
  private static final int MAX_MOVES = 1_000_000;

  /** Each state is filed once for each car, so this bounds the memory. */
  private static final int MAX_FILED = 400_000;

  private record Car(int gap, int wanted) {
    /** A list hashes in base 31, as a record does, so the default would make most roads collide. */
    @Override
    public int hashCode() {
      return Integer.reverseBytes((32 * gap + wanted) * 0x9E3779B9);
    }
  }

  private final int speedLimit;
  private final double dawdling;
  private final List<List<Car>> states = new ArrayList<>();
  private final Map<List<Car>, Integer> indices = new HashMap<>();
  private final List<Move> moves = new ArrayList<>();

  public RingRoad(int sites, int cars, int speedLimit, double dawdling) {
    this.speedLimit = speedLimit;
    this.dawdling = dawdling;
    List<Car> start = new ArrayList<>();
    for (int i = 0; i < cars; i++) {
      start.add(car((i + 1) * sites / cars - i * sites / cars - 1, 0));
    }
    indexOf(start);
    for (int from = 0; from < states.size(); from++) {
      branch(from, new int[cars], 0, 0);
    }
  }

  /** Accelerates, and brakes to the gap. */
  private Car car(int gap, int speed) {
    return new Car(gap, Math.min(gap, Math.min(speedLimit, speed + 1)));
  }

  /** Tries both choices of each moving car from the given one on. */
  private void branch(int from, int[] speeds, int car, double logProbability) {
    if (logProbability == Logs.ZERO) {
      return;
    }
    if (car == speeds.length) {
      drive(from, speeds, logProbability);
      return;
    }
    int wanted = states.get(from).get(car).wanted();
    speeds[car] = wanted;
    branch(from, speeds, car + 1, logProbability + (wanted == 0 ? 0 : Math.log1p(-dawdling)));
    if (wanted > 0) {
      speeds[car] = wanted - 1;
      branch(from, speeds, car + 1, logProbability + Math.log(dawdling));
    }
  }

  private void drive(int from, int[] speeds, double logProbability) {
    if (moves.size() == MAX_MOVES || indices.size() > MAX_FILED) {
      throw new NoExactAnswerException(
          "the road has too many configurations to enumerate; try fewer sites or cars");
    }
    List<Car> after = new ArrayList<>(speeds.length);
    int distance = 0;
    for (int i = 0; i < speeds.length; i++) {
      int gap = states.get(from).get(i).gap() + speeds[(i + 1) % speeds.length] - speeds[i];
      after.add(car(gap, speeds[i]));
      distance += speeds[i];
    }
    moves.add(new Move(from, indexOf(after), logProbability, distance));
  }

  /** Files a new state under each of its rotations. */
  private int indexOf(List<Car> cars) {
    Integer known = indices.get(cars);
    if (known != null) {
      return known;
    }
    for (int turn = 0; turn < cars.size(); turn++) {
      Collections.rotate(cars, 1);
      indices.put(List.copyOf(cars), states.size());
    }
    states.add(cars);
    return states.size() - 1;
  }

  /** The law of the distance that all cars together drive. */
  public Law distance(int steps) {
    double farthest = moves.stream().mapToInt(Move::q).max().orElseThrow();
    MasterEquation.checkCost(
        states.size(),
        (double) steps * moves.size(),
        steps * farthest + 1,
        "try fewer sites, cars or steps");
    MasterEquation equation = new MasterEquation(0);
    for (int n = 0; n < steps; n++) {
      equation.step(states.size(), moves);
    }
    return equation.marginal();
  }
}
