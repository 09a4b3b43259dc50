package org.tiltbench.samplers.ring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tiltbench.samplers.markov.Walkers;

/** Configurations of a ring at one bit a site. A particle is mobile if the next site is empty. */
final class Rings implements Walkers {
  private final int sites;
  private final int stride;
  private final long[] words;

  Rings(int sites, int count) {
    this.sites = sites;
    stride = (sites + Long.SIZE - 1) / Long.SIZE;
    words = new long[Math.multiplyExact(stride, count)];
  }

  /** One or zero. */
  int occupation(int walker, int site) {
    return (int) (words[walker * stride + site / Long.SIZE] >>> site) & 1;
  }

  void flip(int walker, int site) {
    words[walker * stride + site / Long.SIZE] ^= 1L << site;
  }

  void clear(int walker) {
    Arrays.fill(words, walker * stride, (walker + 1) * stride, 0);
  }

  int mobileCount(int walker) {
    int count = 0;
    for (int word = 0; word < stride; word++) {
      count += Long.bitCount(mobile(walker, word));
    }
    return count;
  }

  /** Moves the mobile particle of this rank, and gives the change in the number of mobile ones. */
  int hop(int walker, int rank) {
    int word = 0;
    int skipped = rank;
    long mobile = mobile(walker, 0);
    while (skipped >= Long.bitCount(mobile)) {
      skipped -= Long.bitCount(mobile);
      mobile = mobile(walker, ++word);
    }
    int from = word * Long.SIZE + positionOfBit(mobile, skipped);
    int to = next(from);
    flip(walker, from);
    flip(walker, to);
    // It frees the particle behind it, and is itself blocked if the site ahead is taken. On two
    // sites both neighbours are the particle's own two places, and nothing changes.
    return sites == 2
        ? 0
        : occupation(walker, from == 0 ? sites - 1 : from - 1) - occupation(walker, next(to));
  }

  /** Moves the particle at a site if there is a mobile one, and gives the number of hops. */
  int attempt(int walker, int site) {
    int to = next(site);
    long hops = occupation(walker, site) & ~occupation(walker, to);
    words[walker * stride + site / Long.SIZE] ^= hops << site;
    words[walker * stride + to / Long.SIZE] ^= hops << to;
    return (int) hops;
  }

  private int next(int site) {
    return site + 1 == sites ? 0 : site + 1;
  }

  private long mobile(int walker, int word) {
    int base = walker * stride;
    long own = words[base + word];
    long ahead =
        word + 1 < stride ? words[base + word + 1] << -1 : (words[base] & 1) << (sites - 1);
    return own & ~((own >>> 1) | ahead);
  }

  /**
   * The position of the set bit that has {@code rank} others below it, by halving without a branch.
   */
  private static int positionOfBit(long bits, int rank) {
    int position = 0;
    int left = rank;
    for (int width = Long.SIZE / 2; width > 0; width /= 2) {
      int below = Long.bitCount((bits >>> position) & ((1L << width) - 1));
      int beyond = (below - left - 1) >> 31;
      left -= below & beyond;
      position += width & beyond;
    }
    return position;
  }

  @Override
  public boolean same(int one, Walkers others, int other) {
    return Arrays.equals(
        words,
        one * stride,
        (one + 1) * stride,
        ((Rings) others).words,
        other * stride,
        (other + 1) * stride);
  }

  @Override
  public double[] picture(int walker) {
    return IntStream.range(0, sites).mapToDouble(site -> occupation(walker, site)).toArray();
  }

  @Override
  public void copy(Walkers source, int[] parents, int from, int to) {
    long[] originals = ((Rings) source).words;
    for (int word = 0; word < stride; word++) {
      for (int i = from; i < to; i++) {
        words[i * stride + word] = originals[parents[i] * stride + word];
      }
    }
  }
}
