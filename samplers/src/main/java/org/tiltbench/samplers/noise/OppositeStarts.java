package org.tiltbench.samplers.noise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.windows.internal.Ensemble;
import org.tiltbench.samplers.windows.internal.Samples;

/**
 * Runs the ladder twice: with every window started from the state of the lowest, and from that of
 * the highest. The two must agree after burn-in, which is Hartmann's test of equilibration.
 */
final class OppositeStarts {
  private static final int BLOCKS_EACH = Samples.BLOCKS / 2;

  /** A further block, at the start, is burn-in. */
  private static final int PARTS = BLOCKS_EACH + 1;

  private static final int TRACE_POINTS = 60;

  /** Student's t that two sound starts exceed about once in 50,000 windows. */
  private static final double LARGEST_DISAGREEMENT = 6.3;

  private final List<NoiseChain> chains;
  private final long[] strides;
  private final int blockLength;

  OppositeStarts(List<NoiseChain> chains, double[] works, int mostValues) {
    this.chains = chains;
    double[] shares = Arrays.stream(works).map(work -> 0.95 * work / 2).toArray();
    double rounds = mostValues / 2.0;
    double wanted = 0;
    for (int k = 0; k < shares.length; k++) {
      rounds = Math.min(rounds, chains.get(k).stepsFor(shares[k]));
      wanted += chains.get(k).valuesFor(shares[k]) / shares.length;
    }
    blockLength = (int) Math.max(2, Math.min(rounds, wanted) / PARTS);
    strides = new long[shares.length];
    Arrays.setAll(
        strides,
        k -> (long) Math.max(1, chains.get(k).stepsFor(shares[k]) / (PARTS * blockLength)));
  }

  List<Ensemble.Harvest> run(Workers workers) {
    List<ReplicaExchange> sets =
        workers.map(
            2,
            side -> {
              NoiseChain origin = chains.get(side * (chains.size() - 1));
              ReplicaExchange set =
                  new ReplicaExchange(
                      chains.stream()
                          .map(chain -> chain.startedFrom(origin, "side " + side))
                          .toList(),
                      strides,
                      PARTS * blockLength);
              set.run();
              return set;
            });
    return workers.map(chains.size(), k -> harvest(k, sets.get(0), sets.get(1)));
  }

  private Ensemble.Harvest harvest(int k, ReplicaExchange low, ReplicaExchange high) {
    double[] values =
        Stream.of(low, high)
            .flatMapToDouble(set -> Arrays.stream(set.values(k)).skip(blockLength))
            .toArray();
    Mean below = blockMean(low.values(k));
    Mean above = blockMean(high.values(k));
    double difference = Math.abs(below.value() - above.value());
    double stderr = Math.hypot(below.stderr(), above.stderr());
    double disagreement = difference == 0 ? 0 : difference / Math.max(stderr, 1e-6 * difference);
    int shown = Math.min(TRACE_POINTS, low.values(k).length);
    return chains
        .get(k)
        .harvest(
            values,
            strides[k],
            List.of(low.chain(k), high.chain(k)),
            diagnostics ->
                diagnostics
                    .value("swap_acceptance", (low.swapRate(k) + high.swapRate(k)) / 2)
                    .value("start_disagreement", disagreement)
                    .series(
                        "trace_step",
                        IntStream.rangeClosed(1, shown)
                            .mapToDouble(i -> (double) i * strides[k])
                            .toArray())
                    .series("trace_low", Arrays.copyOf(low.values(k), shown))
                    .series("trace_high", Arrays.copyOf(high.values(k), shown))
                    .doubtIf(
                        disagreement > LARGEST_DISAGREEMENT,
                        "chains from opposite starts disagree: use more work, or wang-landau"));
  }

  private Mean blockMean(double[] values) {
    return Mean.of(
        IntStream.range(1, PARTS)
            .mapToDouble(b -> StatUtils.mean(values, b * blockLength, blockLength))
            .toArray());
  }
}
