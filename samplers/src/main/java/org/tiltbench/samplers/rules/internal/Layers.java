package org.tiltbench.samplers.rules.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tiltbench.language.internal.model.Lattice;

/**
 * A lattice's rules as attempts at fixed rates. The rates of a family of rules are cut into layers.
 * Within one layer each pattern of a tuple has one outcome, so an attempt is a layer and a tuple,
 * and is made by one look-up.
 */
final class Layers {
  /**
   * An attempt is packed as three sites and its layer. A tuple of fewer sites names its first
   * again.
   */
  private static final int SITE_BITS = 17;

  private static final int SITE = (1 << SITE_BITS) - 1;

  /** Of one site. */
  private final int bits;

  private final boolean triples;
  final int patterns;
  final long[] attempts;
  final double[] rates;

  /** By layer and pattern: the bits of the pattern that change, and the q. */
  private final int[] flips;

  private final double[] qs;

  private record Layer(Lattice.Family family, double from, double to) {}

  Layers(Lattice lattice) {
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
    bits = States.bitsOf(lattice);
    triples = lattice.families().stream().anyMatch(family -> family.tuples().get(0).size() == 3);
    patterns = 1 << (bits * (triples ? 3 : 2));
    flips = new int[layers.size() * patterns];
    qs = new double[flips.length];
    attempts = new long[layers.stream().mapToInt(layer -> layer.family().tuples().size()).sum()];
    rates = new double[attempts.length];
    for (int number = 0, index = 0; number < layers.size(); number++) {
      Layer layer = layers.get(number);
      fill(number, layer);
      for (List<Integer> tuple : layer.family().tuples()) {
        attempts[index] = packed(tuple, SITE_BITS) | (long) number << (3 * SITE_BITS);
        rates[index++] = layer.to() - layer.from();
      }
    }
  }

  private static long packed(List<Integer> few, int width) {
    return IntStream.range(0, 3)
        .mapToLong(i -> (long) few.get(i < few.size() ? i : 0) << (i * width))
        .sum();
  }

  /** In this order no small rate is lost in a sum. */
  private static List<Lattice.Rule> slowestFirst(Lattice.Family family) {
    return family.rules().stream().sorted(Comparator.comparingDouble(Lattice.Rule::rate)).toList();
  }

  private void fill(int number, Layer layer) {
    Map<List<Integer>, Double> sums = new HashMap<>();
    for (Lattice.Rule rule : slowestFirst(layer.family())) {
      double below = sums.getOrDefault(rule.before(), 0.0);
      if (sums.merge(rule.before(), rule.rate(), Double::sum) >= layer.to()
          && below <= layer.from()) {
        int before = (int) packed(rule.before(), bits);
        int entry = number * patterns + (before & (patterns - 1));
        flips[entry] =
            (before ^ (int) packed(rule.after(), bits))
                & ((1 << (bits * rule.before().size())) - 1);
        qs[entry] = rule.q();
      }
    }
  }

  int count() {
    return flips.length / patterns;
  }

  static int layerOf(long attempt) {
    return (int) (attempt >>> (3 * SITE_BITS));
  }

  /** The first bit of an attempt's sites in a walker's row. */
  int firstBit(long attempt) {
    return ((int) attempt & SITE) * bits;
  }

  /**
   * Whether its sites follow each other in that row, as they do not round a ring or down a plane.
   */
  static boolean adjacent(long attempt) {
    long first = attempt & SITE;
    return IntStream.of(1, 2)
        .allMatch(
            i ->
                ((attempt >>> (i * SITE_BITS)) & SITE) == first
                    || ((attempt >>> (i * SITE_BITS)) & SITE) == first + i);
  }

  /**
   * Makes so many attempts, each on its walker, and adds their q. A shift uses only the lowest six
   * bits of its distance.
   */
  void make(
      long[] drawn,
      int[] walkers,
      int count,
      long[] held,
      int base,
      int stride,
      double[] currents) {
    int[] changes = flips;
    double[] gains = qs;
    int width = bits;
    int mask = (1 << width) - 1;
    int inLayer = patterns;
    boolean third = triples;
    for (int i = 0; i < count; i++) {
      long attempt = drawn[i];
      int walker = walkers[i];
      int row = base + walker * stride;
      int a = ((int) attempt & SITE) * width;
      int b = ((int) (attempt >>> SITE_BITS) & SITE) * width;
      int entry =
          layerOf(attempt) * inLayer
              + ((int) (held[row + (a >>> 6)] >>> a) & mask)
              + (((int) (held[row + (b >>> 6)] >>> b) & mask) << width);
      if (third) {
        int c = ((int) (attempt >>> (2 * SITE_BITS)) & SITE) * width;
        entry += ((int) (held[row + (c >>> 6)] >>> c) & mask) << (2 * width);
        held[row + (c >>> 6)] ^= (long) (changes[entry] >>> (2 * width)) << c;
      }
      int flip = changes[entry];
      held[row + (a >>> 6)] ^= (long) (flip & mask) << a;
      held[row + (b >>> 6)] ^= (long) ((flip >>> width) & mask) << b;
      currents[walker] += gains[entry];
    }
  }
}
