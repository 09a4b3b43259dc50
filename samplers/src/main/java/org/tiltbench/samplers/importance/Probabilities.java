package org.tiltbench.samplers.importance;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.WeightSum;
import org.tiltbench.samplers.markov.MarkovSystem;

/** P(Q = q) and P(Q > r) from independent batches of a mixture. */
final class Probabilities {
  private final MarkovSystem system;
  private final Bins bins;
  private final Mixture mixture;
  private final double[] edges;
  private final List<Histogram> batches;
  private final long moves;

  /** {@code thresholds} are those of the tails that will be asked for. */
  Probabilities(
      MarkovSystem system, Mixture mixture, List<Double> thresholds, long pilotMoves, Run run) {
    this.system = system;
    this.mixture = mixture;
    bins = new Bins(system.bin());
    edges = thresholds.stream().mapToDouble(bins::edge).sorted().toArray();
    Seed seed = run.seed().child("batches");
    batches =
        run.workers()
            .map(
                RunSizes.BATCHES,
                i -> Histogram.sample(mixture, this::cellOf, seed.child(i).stream()));
    moves = pilotMoves + batches.stream().mapToLong(Histogram::moves).sum();
  }

  /** The centre of Q's bin, moved to the nearest value on Q's side of every threshold. */
  private double cellOf(double q) {
    double centre = bins.indexOf(q) * bins.width();
    int found = Arrays.binarySearch(edges, q);
    int below = found < 0 ? -found - 1 : found;
    double floor = below > 0 ? Math.nextUp(edges[below - 1]) : Double.NEGATIVE_INFINITY;
    return Math.min(
        Math.max(centre, floor), below < edges.length ? edges[below] : Double.MAX_VALUE);
  }

  /** With no span, every bin from the lowest that a path reached to the highest. */
  List<Finding> of(Question.Distribution question) {
    Question.Span span = Objects.requireNonNullElseGet(question.span(), this::reached);
    return LongStream.rangeClosed(span.from(), span.to())
        .mapToObj(k -> finding(bins.centre(k), batch -> batch.at(k * bins.width())))
        .toList();
  }

  List<Finding> of(Question.Tail question) {
    return question.thresholds().stream()
        .map(r -> finding(r, batch -> batch.above(bins.edge(r))))
        .toList();
  }

  private Question.Span reached() {
    return bins.holding(
        batches.stream().mapToDouble(batch -> batch.cells().firstKey()).min().orElseThrow(),
        batches.stream().mapToDouble(batch -> batch.cells().lastKey()).max().orElseThrow());
  }

  private Finding finding(double at, Function<Histogram, WeightSum> event) {
    List<WeightSum> sums = batches.stream().map(event).toList();
    Diagnostics.Builder diagnostics =
        Doubts.ofTilt(system, 0, Diagnostics.builder())
            .setting("runs", mixture.runs())
            .value("biases", mixture.parts().size())
            .doubtIf(
                !mixture.trusts(at),
                "one large fluctuation at an end of the path may outweigh the bias here: use tps")
            .doubtIf(!system.startsExactly(), Doubts.INEXACT_START);
    Mean scatter = Mean.ofLogs(sums.stream().mapToDouble(WeightSum::log).toArray());
    WeightSum all = WeightSum.of(sums);
    // Even if every path agrees, the next one might not have.
    Mean mean = new Mean(scatter.value(), Math.max(scatter.stderr(), 1 / all.effectiveSize()));
    return new Finding(at, mean, moves, all.describe(mixture.runs(), diagnostics).build());
  }
}
