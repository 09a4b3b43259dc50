package org.tiltbench.samplers.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.tiltbench.samplers.Seed;

/**
 * Chooses among attempts with a few random bits. They pick one of many equal cells, and each
 * attempt owns as many whole cells as its rate pays for. The cells left over lead to a slow draw
 * from the remainders, so the rates are exact.
 */
public final class RateCells {
  /** What a cell holds that no attempt owns. */
  public static final int SLOW = -1;

  /** The low bits of half a random word that the cells leave to their user. */
  public static final int SPARE_BITS = 9;

  /** Their number is a power of two. */
  public final int[] cells;

  public final double totalRate;
  private final SharedStateDiscreteSampler remainders;

  /** The cells of an attempt hold its code. One whose code is {@link #SLOW} owns none. */
  public RateCells(double[] rates, IntUnaryOperator codeOf) {
    totalRate = Arrays.stream(rates).sum();
    // An attempt leaves over less than a cell: 1 in 128 in a small table, and 1 in 16 at worst.
    int wanted = Math.max(Math.min(128 * rates.length, 1 << 12), 16 * rates.length);
    cells =
        new int[Math.min(1 << (Integer.SIZE - SPARE_BITS), 2 * Integer.highestOneBit(wanted - 1))];
    Arrays.fill(cells, SLOW);
    double[] remainder = new double[rates.length];
    for (int index = 0, filled = 0; index < rates.length; index++) {
      int code = codeOf.applyAsInt(index);
      double share = rates[index] / totalRate;
      // One cell is held back, so that there is always a remainder to draw from.
      int owned = code == SLOW ? 0 : (int) (share * (cells.length - 1));
      Arrays.fill(cells, filled, filled + owned, code);
      filled += owned;
      remainder[index] = share * cells.length - owned;
    }
    remainders = GuideTableDiscreteSampler.of(new Seed(0).stream(), remainder);
  }

  /** The slow draw of an attempt's number, bound to a stream. */
  public DiscreteSampler remainders(UniformRandomProvider random) {
    return remainders.withUniformRandomProvider(random);
  }
}
