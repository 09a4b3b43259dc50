package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tiltbench.samplers.markov.Walkers;

/**
 * Configurations at one bit a site. Site i is at position i + 1, so positions b to b + 3 are the
 * window of four sites on which a hop over bond b, and its effect on the escape rate, depend.
 *
 * <p>Above its sites each word has a signed tally of Q, so that one addition both moves a particle
 * and counts it. The tallies are zero except while a kernel runs.
 */
final class Lattices implements Walkers {
  static final int WINDOWS = 16;
  static final int SITE_BITS = 44;

  /** Attempts after which the tallies must be collected, well before they could overflow. */
  static final int MOST_TALLIED = 1 << (Long.SIZE - SITE_BITS - 2);

  private static final long SITES = (1L << SITE_BITS) - 1;

  /** Positions past the last site that a read may touch. */
  private static final int PADDING = 6;

  final long[] words;

  /** Words for each walker. */
  final int stride;

  private final int sites;

  Lattices(int sites, int count) {
    this.sites = sites;
    stride = stride(sites);
    words = new long[Math.multiplyExact(stride, count)];
  }

  static int stride(int sites) {
    return (sites + PADDING) / SITE_BITS + 1;
  }

  /** The {@code count} bits from a position on, which may lie in two words. */
  int read(int walker, int position, int count) {
    int word = walker * stride + position / SITE_BITS;
    int shift = position % SITE_BITS;
    long bits = (words[word] & SITES) >>> shift;
    if (shift + count > SITE_BITS) {
      bits |= words[word + 1] << (SITE_BITS - shift);
    }
    return (int) bits & ((1 << count) - 1);
  }

  void flip(int walker, int site) {
    words[walker * stride + (site + 1) / SITE_BITS] ^= 1L << ((site + 1) % SITE_BITS);
  }

  boolean occupied(int walker, int site) {
    return read(walker, site + 1, 1) == 1;
  }

  void set(int walker, int site, boolean occupied) {
    if (occupied(walker, site) != occupied) {
      flip(walker, site);
    }
  }

  /**
   * Flips the site before a bond if bit 0 of {@code which} is set, and the one after if bit 1 is.
   */
  void flipPair(int walker, int bond, int which) {
    words[walker * stride + (bond + 1) / SITE_BITS] ^=
        (long) (which & 1) << ((bond + 1) % SITE_BITS);
    words[walker * stride + (bond + 2) / SITE_BITS] ^=
        (long) (which >> 1) << ((bond + 2) % SITE_BITS);
  }

  void tally(int walker, int current) {
    words[walker * stride] += (long) current << SITE_BITS;
  }

  /** Moves the tallies of walkers {@code from} up to {@code to} into their currents. */
  void collect(int from, int to, double[] current) {
    for (int offset = 0; offset < stride; offset++) {
      for (int walker = from, word = from * stride + offset;
          walker < to;
          walker++, word += stride) {
        current[walker] += (int) (words[word] >> SITE_BITS);
        words[word] &= SITES;
      }
    }
  }

  /** Makes the tallies of one-word lattices the currents from {@code first} on. */
  static void collect(long[] words, int count, double[] current, int first) {
    for (int i = 0; i < count; i++) {
      // Adding to the bits of 1.5·2^52 converts a whole number faster than a cast does.
      current[first + i] =
          Double.longBitsToDouble(0x4338000000000000L + (words[i] >> SITE_BITS)) - 0x1.8p52;
    }
    for (int i = 0; i < count; i++) {
      words[i] &= SITES;
    }
  }

  @Override
  public boolean same(int one, Walkers others, int other) {
    long[] theirs = ((Lattices) others).words;
    return stride == 1
        ? words[one] == theirs[other]
        : Arrays.equals(
            words, one * stride, (one + 1) * stride, theirs, other * stride, (other + 1) * stride);
  }

  @Override
  public double[] picture(int walker) {
    return IntStream.rangeClosed(1, sites)
        .mapToDouble(site -> occupied(walker, site) ? 1 : 0)
        .toArray();
  }

  void copy(int walker, Lattices source, int original) {
    System.arraycopy(source.words, original * stride, words, walker * stride, stride);
  }

  @Override
  public void copy(Walkers source, int[] parents, int from, int to) {
    Lattices originals = (Lattices) source;
    if (stride == 1) {
      for (int i = from; i < to; i++) {
        words[i] = originals.words[parents[i]];
      }
    } else {
      for (int i = from; i < to; i++) {
        copy(i, originals, parents[i]);
      }
    }
  }
}
