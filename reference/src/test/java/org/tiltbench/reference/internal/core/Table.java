package org.tiltbench.reference.internal.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.tiltbench.reference.internal.table.RateTableSolution;

/** A rate table under construction, and the plainest dense arithmetic on it. */
public final class Table {
  public record Row(int from, int to, double rate, double q) {}

  public final List<Row> rows = new ArrayList<>();
  public final double[] dwell;
  final boolean discrete;

  public Table(int states, boolean discrete) {
    dwell = new double[states];
    this.discrete = discrete;
  }

  /** Up at rate 1 and down at rate 2, or with a quarter of those probabilities. */
  public static Table line(int states, double qUp, double qDown, boolean discrete) {
    Table table = new Table(states, discrete);
    double unit = discrete ? 0.25 : 1;
    for (int i = 0; i + 1 < states; i++) {
      table.add(i, i + 1, unit, qUp).add(i + 1, i, 2 * unit, qDown);
    }
    return table;
  }

  /** A cycle through every state and three more jumps from each, with whole q from −2 to 2. */
  public static Table random(long seed, boolean discrete) {
    SplittableRandom random = new SplittableRandom(seed);
    int states = random.nextInt(1, 7);
    Table table = new Table(states, discrete);
    for (int k = 0; k < 4 * states; k++) {
      int to = k < states ? (k + 1) % states : random.nextInt(states);
      table.add(k % states, to, random.nextDouble(0.02, 0.24), random.nextInt(-2, 3));
    }
    return table;
  }

  /** The same with real q and a dwell. */
  public static Table randomReal(long seed, boolean discrete) {
    SplittableRandom random = new SplittableRandom(~seed);
    Table table = random(seed, discrete);
    table.rows.replaceAll(r -> new Row(r.from, r.to, r.rate, r.q + random.nextDouble(-0.5, 0.5)));
    Arrays.setAll(table.dwell, i -> random.nextDouble(-1, 1));
    return table;
  }

  public Table add(int from, int to, double rate, double q) {
    rows.add(new Row(from, to, rate, q));
    return this;
  }

  public RateTableSolution solve() {
    return solve(1);
  }

  public RateTableSolution solve(double bin) {
    return new RateTableSolution(
        rows.stream().mapToInt(Row::from).toArray(),
        rows.stream().mapToInt(Row::to).toArray(),
        rows.stream().mapToDouble(Row::rate).toArray(),
        rows.stream().mapToDouble(Row::q).toArray(),
        dwell,
        discrete,
        bin,
        OptionalInt.empty());
  }

  /** The tilted generator, or the tilted step. */
  public RealMatrix tilted(double lambda) {
    int n = dwell.length;
    RealMatrix matrix = MatrixUtils.createRealMatrix(n, n);
    for (Row row : rows) {
      matrix.addToEntry(row.from, row.to, row.rate * Math.exp(lambda * row.q));
      matrix.addToEntry(row.from, row.from, -row.rate);
    }
    for (int i = 0; i < n; i++) {
      matrix.addToEntry(i, i, discrete ? 1 : lambda * dwell[i]);
      if (discrete) {
        matrix.setRowVector(i, matrix.getRowVector(i).mapMultiply(Math.exp(lambda * dwell[i])));
      }
    }
    return matrix;
  }

  /** What a generator or a step does in a whole time. */
  public RealMatrix evolution(RealMatrix matrix, int time) {
    if (discrete) {
      return matrix.power(time);
    }
    RealMatrix term = MatrixUtils.createRealIdentityMatrix(dwell.length);
    RealMatrix sum = term;
    for (int k = 1; k < 20; k++) {
      term = term.multiply(matrix).scalarMultiply(1.0 / 64 / k);
      sum = sum.add(term);
    }
    return sum.power(64 * time);
  }

  /** After a long time every column is the right eigenvector, and every row the left one. */
  public RealMatrix projector(double lambda) {
    RealMatrix power = evolution(tilted(lambda), 1);
    for (int k = 0; k < 30; k++) {
      power = power.multiply(power);
      power = power.scalarMultiply(1 / power.getNorm());
    }
    return power;
  }
}
