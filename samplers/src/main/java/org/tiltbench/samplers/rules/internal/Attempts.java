package org.tiltbench.samplers.rules.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.language.internal.model.Lattice;
import org.tiltbench.samplers.internal.PoissonClocks;
import org.tiltbench.samplers.internal.RandomWords;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/**
 * The natural dynamics of a lattice with no dwell, by attempts at a fixed total rate, whose times
 * do not matter. So a move costs the same at any size.
 *
 * <p>The rates of a family of rules are cut into layers. Within one layer each pattern of a tuple
 * has one outcome, so an attempt is a layer and a tuple, and is made by one look-up.
 */
final class Attempts implements Dynamics {
  /** The walkers that share a clock should fit the cache. */
  private static final int SHARED_BYTES = 1 << 15;

  private static final int WALKER_BITS = 9;

  /**
   * An attempt is packed as three sites and its layer. A tuple of fewer sites names its first
   * again.
   */
  private static final int SITE_BITS = 17;

  private static final int SITE = (1 << SITE_BITS) - 1;

  /** The relative error in the rate of the rarest attempt that one random word may leave. */
  private static final double PRECISION = 1e-7;

  private static final ThreadLocal<long[][]> DESKS =
      ThreadLocal.withInitial(() -> new long[2][RandomWords.BATCH]);

  private final int kinds;
  private final int patterns;
  private final boolean triples;

  /** By layer and pattern: what the three sites then hold, a byte each; and the q. */
  private final int[] outcomes;

  private final double[] qs;

  /** Walker's alias table. Each column has a threshold, and the attempts above and below it. */
  private final long[] thresholds;

  private final long[] attempts;

  /** The bits of a word that choose the walker and the column. The rest meet the threshold. */
  private final int spentBits;

  private final double totalRate;

  private record Layer(Lattice.Family family, double from, double to) {}

  /** Empty if its rates are too far apart to be drawn so. */
  static Optional<Dynamics> of(Lattice lattice) {
    List<Layer> layers = new ArrayList<>();
    for (Lattice.Family family : lattice.families()) {
      Map<List<Integer>, Double> sums = new HashMap<>();
      SortedSet<Double> cuts = new TreeSet<>();
      slowestFirst(family)
          .forEach(rule -> cuts.add(sums.merge(rule.before(), rule.rate(), Double::sum)));
      double below = 0;
      for (double cut : cuts) {
        layers.add(new Layer(family, below, cut));
        below = cut;
      }
    }
    double total =
        layers.stream()
            .mapToDouble(layer -> (layer.to() - layer.from()) * layer.family().tuples().size())
            .sum();
    double rarest =
        lattice.families().stream()
            .flatMap(family -> family.rules().stream())
            .mapToDouble(Lattice.Rule::rate)
            .min()
            .orElse(0);
    return rarest * PRECISION > Math.scalb(total, WALKER_BITS - Long.SIZE)
        ? Optional.of(new Attempts(lattice, layers, total))
        : Optional.empty();
  }

  private Attempts(Lattice lattice, List<Layer> layers, double totalRate) {
    this.totalRate = totalRate;
    kinds = lattice.states().size();
    triples = lattice.families().stream().anyMatch(family -> family.tuples().get(0).size() == 3);
    patterns = kinds * kinds * (triples ? kinds : 1);
    outcomes = new int[layers.size() * patterns];
    qs = new double[outcomes.length];
    int columns =
        Integer.highestOneBit(
            2 * layers.stream().mapToInt(layer -> layer.family().tuples().size()).sum() - 1);
    spentBits = WALKER_BITS + Integer.numberOfTrailingZeros(columns);
    thresholds = new long[columns];
    attempts = new long[2 * columns];
    double[] shares = new double[columns];
    for (int number = 0, column = 0; number < layers.size(); number++) {
      Layer layer = layers.get(number);
      fill(number, layer);
      for (List<Integer> tuple : layer.family().tuples()) {
        int[] sites = three(tuple);
        attempts[2 * column + 1] =
            sites[0]
                | (long) sites[1] << SITE_BITS
                | (long) sites[2] << (2 * SITE_BITS)
                | (long) number << (3 * SITE_BITS);
        shares[column++] = columns * (layer.to() - layer.from()) / totalRate;
      }
    }
    pair(shares);
  }

  private static int[] three(List<Integer> few) {
    return IntStream.range(0, 3).map(i -> few.get(i < few.size() ? i : 0)).toArray();
  }

  /** In this order no small rate is lost in a sum. */
  private static List<Lattice.Rule> slowestFirst(Lattice.Family family) {
    return family.rules().stream().sorted(Comparator.comparingDouble(Lattice.Rule::rate)).toList();
  }

  private void fill(int number, Layer layer) {
    for (int pattern = 0; pattern < patterns; pattern++) {
      outcomes[number * patterns + pattern] =
          pattern % kinds | (pattern / kinds % kinds) << 8 | (pattern / kinds / kinds) << 16;
    }
    Map<List<Integer>, Double> sums = new HashMap<>();
    for (Lattice.Rule rule : slowestFirst(layer.family())) {
      double below = sums.getOrDefault(rule.before(), 0.0);
      if (sums.merge(rule.before(), rule.rate(), Double::sum) >= layer.to()
          && below <= layer.from()) {
        int[] before = three(rule.before());
        int[] after = three(rule.after());
        int entry =
            number * patterns + before[0] + kinds * (before[1] + (triples ? kinds * before[2] : 0));
        outcomes[entry] = after[0] | after[1] << 8 | after[2] << 16;
        qs[entry] = rule.q();
      }
    }
  }

  /**
   * Vose's pairing of shares whose mean is 1. Commons RNG has it too, but not for words that are
   * drawn beforehand.
   */
  private void pair(double[] shares) {
    Deque<Integer> small = new ArrayDeque<>();
    Deque<Integer> large = new ArrayDeque<>();
    for (int column = 0; column < shares.length; column++) {
      attempts[2 * column] = attempts[2 * column + 1];
      (shares[column] < 1 ? small : large).add(column);
    }
    while (!small.isEmpty() && !large.isEmpty()) {
      int lacking = small.pop();
      int giving = large.pop();
      thresholds[lacking] = Math.round(Math.scalb(shares[lacking], Long.SIZE - spentBits));
      attempts[2 * lacking] = attempts[2 * giving + 1];
      shares[giving] -= 1 - shares[lacking];
      (shares[giving] < 1 ? small : large).add(giving);
    }
  }

  @Override
  public double moveRate() {
    return totalRate;
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    PoissonClocks clocks = new PoissonClocks(totalRate * interval, random);
    return (walkers, from, to, increments) -> {
      States states = (States) walkers;
      Arrays.fill(increments.current(), from, to, 0);
      Arrays.fill(increments.logLikelihoodRatio(), from, to, 0);
      long[][] desk = DESKS.get();
      int most = Math.min(1 << WALKER_BITS, Math.max(1, SHARED_BYTES / states.stride));
      long moves = 0;
      for (int first = from, count; first < to; first += count) {
        count = Integer.highestOneBit(Math.min(most, to - first));
        long ticks = clocks.ticks(count);
        for (long left = ticks; left > 0; left -= RandomWords.BATCH) {
          int now = (int) Math.min(left, RandomWords.BATCH);
          draw(desk[0], desk[1], now, random);
          make(desk[0], desk[1], now, states, first, count - 1, increments.current());
        }
        moves += ticks;
      }
      return Math.max(moves, to - from);
    };
  }

  /**
   * They are all drawn before any is made, so that no look-up waits for the address of an earlier
   * store.
   */
  private void draw(long[] words, long[] drawn, int count, UniformRandomProvider random) {
    if (count > RandomWords.BATCH / 8) {
      RandomWords.fill(words, random.nextLong());
    } else {
      for (int i = 0; i < count; i++) {
        words[i] = random.nextLong();
      }
    }
    long[] levels = thresholds;
    long[] all = attempts;
    int spent = spentBits;
    for (int i = 0; i < count; i++) {
      int column = (int) (words[i] >>> WALKER_BITS) & (levels.length - 1);
      drawn[i] = all[2 * column + (int) (((words[i] >>> spent) - levels[column]) >>> 63)];
    }
  }

  private void make(
      long[] words,
      long[] drawn,
      int count,
      States states,
      int first,
      int walkerMask,
      double[] currents) {
    byte[] held = states.bytes;
    int stride = states.stride;
    int[] after = outcomes;
    double[] gains = qs;
    int base = kinds;
    int inLayer = patterns;
    boolean third = triples;
    for (int i = 0; i < count; i++) {
      long attempt = drawn[i];
      int walker = first + ((int) words[i] & walkerMask);
      int row = walker * stride;
      int a = row + ((int) attempt & SITE);
      int b = row + ((int) (attempt >>> SITE_BITS) & SITE);
      int entry = (int) (attempt >>> (3 * SITE_BITS)) * inLayer + held[a] + base * held[b];
      if (third) {
        int c = row + ((int) (attempt >>> (2 * SITE_BITS)) & SITE);
        entry += base * base * held[c];
        held[c] = (byte) (after[entry] >>> 16);
      }
      int outcome = after[entry];
      held[b] = (byte) (outcome >>> 8);
      held[a] = (byte) outcome;
      currents[walker] += gains[entry];
    }
  }
}
