package org.tiltbench.samplers.rules.internal;

import java.util.List;
import org.tiltbench.language.internal.model.Lattice;

/** The moves of a lattice, as tables. A rule of fewer than three sites names its first again. */
final class LatticeMoves implements Moves {
  private final int[][] affected;

  /** Three for each move. */
  private final int[] sites;

  private final byte[] before;
  private final byte[] after;

  private final double[] rates;
  private final double[] qs;
  private final double[] dwellChanges;
  private final double[] dwell;

  LatticeMoves(Lattice lattice, Dependencies dependencies) {
    affected = dependencies.affected;
    int count = affected.length;
    sites = new int[3 * count];
    before = new byte[3 * count];
    after = new byte[3 * count];
    rates = new double[count];
    qs = new double[count];
    dwellChanges = new double[count];
    dwell = lattice.dwell().stream().mapToDouble(gain -> gain).toArray();
    int move = 0;
    for (Lattice.Family family : lattice.families()) {
      for (List<Integer> tuple : family.tuples()) {
        for (Lattice.Rule rule : family.rules()) {
          fill(move++, tuple, rule);
        }
      }
    }
  }

  private void fill(int move, List<Integer> tuple, Lattice.Rule rule) {
    rates[move] = rule.rate();
    qs[move] = rule.q();
    for (int i = 0; i < 3; i++) {
      int own = i < tuple.size() ? i : 0;
      sites[3 * move + i] = tuple.get(own);
      before[3 * move + i] = rule.before().get(own).byteValue();
      after[3 * move + i] = rule.after().get(own).byteValue();
      dwellChanges[move] += own == i ? dwell[after[3 * move + i]] - dwell[before[3 * move + i]] : 0;
    }
  }

  private double rate(int move, int[] state) {
    int i = 3 * move;
    int mismatch =
        (state[sites[i]] ^ before[i])
            | (state[sites[i + 1]] ^ before[i + 1])
            | (state[sites[i + 2]] ^ before[i + 2]);
    return Code.choose((mismatch - 1) >>> 31, rates[move], 0.0);
  }

  @Override
  public void rates(int[] state, double[] all) {
    for (int move = 0; move < rates.length; move++) {
      all[move] = rate(move, state);
    }
  }

  @Override
  public void fire(int move, int[] state, int[] scratch, double[] all) {
    make(move, state, scratch);
    for (int other : affected[move]) {
      all[other] = rate(other, state);
    }
  }

  @Override
  public void make(int move, int[] state, int[] scratch) {
    for (int i = 3 * move; i < 3 * move + 3; i++) {
      state[sites[i]] = after[i];
    }
  }

  @Override
  public double q(int move, int[] state) {
    return qs[move];
  }

  @Override
  public double dwell(int[] state) {
    double sum = 0;
    for (int held : state) {
      sum += dwell[held];
    }
    return sum;
  }

  @Override
  public double dwellAfter(int move, int[] state, double earlier) {
    return earlier + dwellChanges[move];
  }
}
