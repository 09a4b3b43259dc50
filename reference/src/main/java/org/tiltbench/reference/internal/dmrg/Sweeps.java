package org.tiltbench.reference.internal.dmrg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The right and the left eigenvector as matrix product states that share their blocks (Carlon,
 * Henkel and Schollwöck), improved two sites at a time. ψ is the quotient ⟨l|H|r⟩/⟨l|r⟩, whose
 * error is the product of theirs. Every sweep runs the same way, and the chain is mirrored in
 * between.
 */
final class Sweeps {
  /** From this many states on, the two vectors are worth a thread each. */
  private static final int SHARED = 12;

  private final int kinds;
  private ChainOperator operator;
  private boolean mirrored;
  private Block behind = Block.EMPTY;
  private Block ahead = Block.EMPTY;

  /**
   * Right and left, at the site between the blocks. Rows are the states behind times its kinds, and
   * columns the states ahead.
   */
  private final double[][][] centres = new double[2][][];

  /** The largest weight that a truncation of the last sweep dropped. */
  private double discarded = 1e-4;

  /**
   * What one sweep found.
   *
   * @param spread how far the quotient strayed along the middle half of the chain
   * @param overlap the least of the two unit vectors
   * @param profile the chance of each kind at each site, in the middle of a long path
   * @param work roughly, its multiplications
   */
  record Result(double psi, double spread, double overlap, RealVector profile, double work) {}

  /** From a product state with these amplitudes. */
  Sweeps(ChainOperator operator, double[][] amplitudes) {
    this.operator = operator;
    kinds = operator.kinds();
    List<double[][]> states =
        Arrays.stream(amplitudes).map(site -> new double[][] {site.clone()}).toList();
    states.forEach(site -> Dense.normalise(site[0]));
    Arrays.fill(centres, Dense.transposed(states.get(states.size() - 1)));
    build(states.subList(0, states.size() - 1));
  }

  private void build(List<double[][]> states) {
    behind = Block.EMPTY;
    for (int site = 0; site < states.size(); site++) {
      behind = behind.grown(operator.sites().get(site), states.get(site));
    }
  }

  private List<double[][]> states() {
    List<double[][]> states = new ArrayList<>();
    for (Block block = behind; !block.equals(Block.EMPTY); block = block.inner()) {
      states.add(block.states);
    }
    Collections.reverse(states);
    return states;
  }

  /**
   * Keeps the vectors as a guess for another operator. This and {@link #vector} need an even number
   * of sweeps.
   */
  void change(ChainOperator other) {
    operator = other;
    build(states());
  }

  /** The right one is 0, and the left one 1. */
  MatrixProduct vector(int side) {
    List<double[][]> states = states();
    states.add(Dense.transposed(centres[side]));
    return new MatrixProduct(states, kinds);
  }

  /** From the end at which the last one stopped, with blocks of up to so many states. */
  Result sweep(int most) {
    turn();
    int sites = operator.sites().size();
    double[] quotients = new double[sites - 1];
    double[][] profile = new double[sites][];
    double noise = Math.max(discarded, 1e-14);
    double overlap = 1;
    double work = 0;
    discarded = 0;
    for (int site = 0; site < sites - 1; site++) {
      profile[mirrored ? sites - 1 - site : site] = chances();
      LocalProblem right = new LocalProblem(behind, operator.pair(site), ahead.inner());
      List<ChainOperator.Entry> own = operator.sites().get(site);
      IntStream sides = IntStream.range(0, 2);
      List<Side> both =
          (behind.size() >= SHARED ? sides.parallel() : sides)
              .mapToObj(
                  side ->
                      side == 0
                          ? improve(right, own, centres[0], noise)
                          : improve(
                              right.transposed(), ChainOperator.transposed(own), centres[1], noise))
              .toList();
      double[] left = both.get(1).solution.vector;
      double product = Dense.dot(left, both.get(0).solution.vector);
      quotients[site] = Dense.dot(left, both.get(0).solution.image) / product;
      overlap = Math.min(overlap, Math.abs(product));
      work +=
          (double) left.length
              * (behind.size() * behind.channels()
                  + ahead.size() * ahead.channels()
                  + 20 * right.pair().size() / kinds / kinds
                  + 100)
              * (6 * kinds + both.get(0).solution.products + both.get(1).solution.products);
      if (!Double.isFinite(quotients[site])) {
        throw new ArithmeticException("the two eigenvectors have no overlap");
      }
      advance(own, both, most);
    }
    profile[mirrored ? 0 : sites - 1] = chances();
    double[] middle =
        Arrays.copyOfRange(
            quotients, quotients.length / 4, quotients.length - quotients.length / 4);
    return new Result(
        StatUtils.percentile(middle, 50),
        StatUtils.max(middle) - StatUtils.min(middle),
        overlap,
        new ArrayRealVector(Dense.flat(profile), false),
        work);
  }

  private void turn() {
    operator = operator.mirrored();
    mirrored = !mirrored;
    Arrays.setAll(
        centres, side -> Dense.transposed(Dense.inRows(Dense.flat(centres[side]), behind.size())));
    ahead = behind;
    behind = Block.EMPTY;
  }

  private double[] chances() {
    double[] chances = new double[kinds];
    for (int row = 0; row < centres[0].length; row++) {
      chances[row % kinds] += Dense.dot(centres[0][row], centres[1][row]);
    }
    Dense.scale(chances, 1 / StatUtils.sum(chances));
    return chances;
  }

  /**
   * One vector on the two sites, and its density matrix on the block behind with the first of them.
   */
  private static final class Side {
    final LocalProblem.Solution solution;
    final double[][] density;

    Side(LocalProblem.Solution solution, double[][] density) {
      this.solution = solution;
      this.density = density;
    }
  }

  private Side improve(
      LocalProblem problem, List<ChainOperator.Entry> site, double[][] centre, double noise) {
    double[][] guess = Dense.times(centre, ahead.states);
    int further = problem.ahead().size();
    Arrays.setAll(guess, row -> Dense.flat(Dense.transposed(Dense.inRows(guess[row], further))));
    LocalProblem.Solution solution = problem.improved(Dense.flat(guess));
    double[][] vector = Dense.inRows(solution.vector, centre.length);
    double[][] density = Dense.times(vector, Dense.transposed(vector));
    // White's correction gives spare states to what the rules could make next, as a move of three
    // sites needs.
    double[][][] moved = problem.behind().appliedWith(site, vector);
    for (int channel = ChainOperator.WHOLE + 1; channel < moved.length; channel++) {
      double[][] turned = Dense.transposed(moved[channel]);
      for (double[] row : turned) {
        Dense.scale(row, noise);
      }
      Dense.addProduct(density, moved[channel], turned);
    }
    return new Side(solution, density);
  }

  private void advance(List<ChainOperator.Entry> site, List<Side> both, int most) {
    double[][] density = both.get(0).density;
    for (int row = 0; row < density.length; row++) {
      Dense.add(density[row], 1, both.get(1).density[row]);
    }
    ahead = ahead.inner();
    double[][] kept = Dense.leading(density, Math.min(most, 2 * kinds * ahead.size()));
    for (int side = 0; side < 2; side++) {
      double[] rest =
          Dense.flat(
              Dense.times(kept, Dense.inRows(both.get(side).solution.vector, density.length)));
      discarded = Math.max(discarded, 1 - Dense.dot(rest, rest));
      centres[side] = Dense.inRows(rest, kept.length * kinds);
    }
    behind = behind.grown(site, kept);
  }
}
