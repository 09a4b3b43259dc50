package org.tiltbench.validation.internal.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.samplers.paths.internal.Metropolis;
import org.tiltbench.samplers.paths.internal.Move;
import org.tiltbench.samplers.paths.internal.Trajectory;
import org.tiltbench.samplers.windows.internal.Window;

/** The exact transition matrix of the real moves, over every path of three steps and its spare. */
class PathSpaceTest {
  private static final int STEPS = 3;
  private static final int STATES = 243;

  private static int indexOf(Trajectory path) {
    return IntStream.rangeClosed(0, STEPS + 1)
        .map(i -> (int) path.picture(i)[0])
        .reduce(0, (index, site) -> 3 * index + site);
  }

  /** Drawing a path reaches every state once, so dividing by its chance leaves that of the move. */
  private static RealMatrix transitions(double lambda, UnaryOperator<Move> rule) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(STATES, STATES);
    Outcomes random = new Outcomes();
    do {
      Trajectory path = Trajectory.draw(new TinyRing(), 1, STEPS, random);
      int before = indexOf(path);
      double drawn = random.chance();
      Metropolis chain = new Metropolis(path, Window.linear(lambda), false, rule, random);
      Metropolis.Proposal proposal = chain.propose();
      double chance = random.chance() / drawn;
      matrix.addToEntry(before, indexOf(path), chance * (1 - proposal.acceptance()));
      chain.accept(proposal);
      matrix.addToEntry(before, indexOf(path), chance * proposal.acceptance());
    } while (random.advance());
    return matrix;
  }

  private static RealVector settled(RealMatrix transitions) {
    return transitions.power(4096).getRowVector(0);
  }

  /** Tilted paths from the stationary law, times that law for the spare. */
  private static RealVector ensemble(double lambda) {
    RealMatrix hops = MatrixUtils.createRealMatrix(3, 3);
    for (int site = 0; site < 3; site++) {
      for (int kind = 0; kind < 3; kind++) {
        hops.setEntry(
            site, (site + TinyRing.HOPS[site][kind] + 3) % 3, Outcomes.WORD_CHANCES[kind]);
      }
    }
    RealVector stationary = settled(hops);
    RealVector law = new ArrayRealVector(STATES);
    for (int state = 0; state < STATES; state++) {
      int[] sites = Integer.toString(STATES + state, 3).chars().skip(1).map(c -> c - '0').toArray();
      double weight = stationary.getEntry(sites[0]) * stationary.getEntry(sites[STEPS + 1]);
      for (int i = 0; i < STEPS; i++) {
        int hop = (sites[i + 1] - sites[i] + 4) % 3 - 1;
        weight *= hops.getEntry(sites[i], sites[i + 1]) * Math.exp(lambda * hop);
      }
      law.setEntry(state, weight);
    }
    return law.mapDivide(law.getL1Norm());
  }

  /** The total variation between two laws of the path alone. */
  private static double distance(RealVector one, RealVector other) {
    double[] difference = one.subtract(other).toArray();
    return IntStream.range(0, STATES / 3)
            .mapToDouble(path -> Math.abs(StatUtils.sum(difference, 3 * path, 3)))
            .sum()
        / 2;
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0.7})
  void theMovesKeepTheTiltedEnsembleAndReachIt(double lambda) {
    RealMatrix moves = transitions(lambda, UnaryOperator.identity());
    RealVector tilted = ensemble(lambda);
    assertEquals(0, moves.preMultiply(tilted).getL1Distance(tilted), 1e-13);
    assertEquals(0, settled(moves).getL1Distance(tilted), 1e-10);
  }

  @Test
  void forwardOnlyShiftingKeepsTheNaturalEnsembleButNoTiltedOne() {
    assertEquals(0, distance(settled(transitions(0, PathFaults::printed)), ensemble(0)), 1e-10);
    double distance = distance(settled(transitions(-1, PathFaults::printed)), ensemble(-1));
    assertTrue(distance > 0.05, () -> "total variation " + distance);
  }
}
