package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.PoissonClocks;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/** The unchanged dynamics. Only the number of attempts matters, not their times. */
final class NaturalHops implements Dynamics {
  private final AttemptTable table;
  private final @Nullable ShortChainTable shortChain;

  NaturalHops(BondRates rates, Current current) {
    List<Attempt> attempts = Attempt.fewest(rates, current);
    table = new AttemptTable(attempts);
    shortChain = Lattices.stride(rates.sites()) == 1 ? new ShortChainTable(attempts) : null;
  }

  @Override
  public double moveRate() {
    return table.totalRate();
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    double mean = table.totalRate() * interval;
    Propagator general = new Kernel(table, new PoissonClocks(mean, random), random);
    // The faster kernel collects its tallies only at the end.
    if (shortChain == null || mean > Lattices.MOST_TALLIED) {
      return general;
    }
    ShortChainTable cells = shortChain;
    Lazy<Propagator> fast = new Lazy<>(() -> new ShortChainHops(cells, interval, random));
    return (walkers, from, to, increments) ->
        (to - from < ShortChainHops.FEWEST_WALKERS ? general : fast.get())
            .advance(walkers, from, to, increments);
  }

  private static final class Kernel extends Superposition {
    private final PoissonClocks clocks;
    private long ticksLeft;

    Kernel(AttemptTable table, PoissonClocks clocks, UniformRandomProvider random) {
      super(table, random);
      this.clocks = clocks;
    }

    @Override
    void wind(Lattices lattices, int first, int count, double[] logRatio) {
      Arrays.fill(logRatio, first, first + count, 0);
      ticksLeft = clocks.ticks(count);
    }

    @Override
    int nextBatch() {
      int ticks = (int) Math.min(Batch.SIZE, ticksLeft);
      ticksLeft -= ticks;
      return ticks;
    }

    @Override
    void weigh(Batch made, int ticks, int first, int count, double[] logRatio) {
      // The ratio of the natural dynamics to itself stays one.
    }
  }
}
