package org.tiltbench.reference.internal.dmrg;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The sites from one end of a chain up to a bond, in a few orthonormal states, with the operator of
 * each channel of that bond.
 */
final class Block {
  static final Block EMPTY = new Block(null, new double[][] {{1}}, new double[][][] {{{1}}, {{0}}});

  private final @Nullable Block inner;

  /**
   * A row for each of its states. The columns are the inner block's states times the kinds of the
   * last site.
   */
  final double[][] states;

  private final double[][][] channels;

  private Block(@Nullable Block inner, double[][] states, double[][][] channels) {
    this.inner = inner;
    this.states = states;
    this.channels = channels;
  }

  /** Without its last site. */
  Block inner() {
    return Objects.requireNonNull(inner);
  }

  int size() {
    return states.length;
  }

  int channels() {
    return channels.length;
  }

  double[][] channel(int channel) {
    return channels[channel];
  }

  /** Of the transposed operator. */
  Block transposed() {
    return new Block(
        inner, states, Arrays.stream(channels).map(Dense::transposed).toArray(double[][][]::new));
  }

  /** Each channel's operator times a tensor whose rows are this block's states. */
  double[][][] applied(double[][] tensor) {
    double[][][] all = new double[channels.length][][];
    Arrays.setAll(
        all,
        channel ->
            channel == ChainOperator.IDENTITY ? tensor : Dense.times(channels[channel], tensor));
    return all;
  }

  /**
   * The same for the channels of the next bond, and a tensor whose rows are this block's states
   * times the kinds of one more site.
   */
  double[][][] appliedWith(List<ChainOperator.Entry> site, double[][] tensor) {
    int kinds = tensor.length / size();
    double[][][] before =
        Arrays.stream(applied(Dense.inRows(Dense.flat(tensor), size())))
            .map(one -> Dense.inRows(Dense.flat(one), tensor.length))
            .toArray(double[][][]::new);
    int count = 1 + site.stream().mapToInt(ChainOperator.Entry::ahead).max().orElseThrow();
    double[][][] after = new double[count][tensor.length][tensor[0].length];
    for (ChainOperator.Entry entry : site) {
      for (int state = 0; state < size(); state++) {
        Dense.add(
            after[ChainOperator.facing(entry.ahead())][state * kinds + entry.row()],
            entry.value(),
            before[entry.behind()][state * kinds + entry.column()]);
      }
    }
    return after;
  }

  /** With one more site, in these states. */
  Block grown(List<ChainOperator.Entry> site, double[][] kept) {
    return new Block(
        this,
        kept,
        Arrays.stream(appliedWith(site, Dense.transposed(kept)))
            .map(one -> Dense.times(kept, one))
            .toArray(double[][][]::new));
  }
}
