package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Every bond's guided rate as a product of look-ups. Given the window of four sites round a bond, a
 * hop changes ln h by a sum over the other sites and their neighbouring pairs. So the lattice is
 * cut into stretches that overlap by a site, and each stretch's pattern gives one factor.
 */
final class GuidedRates {
  /** A stretch has one more site than this, which it shares with the next. */
  static final int STRIDE = 5;

  static final int PATTERNS = 2 << STRIDE;

  /** The two outer sites of a window, and the direction that is open. */
  private static final int SLOTS = 8;

  private static final double STRONGEST_FIELD = 300;

  final int bonds;

  /** By stretch and pattern, the factor of each slot. */
  final double[][] factors;

  /** By bond and window: its slot, and the natural rate of its open hop. */
  final int[] slots;

  final double[] natural;

  /** The factors of a stretch that is not there. */
  final double[] ones;

  private boolean bounded = true;

  /** {@code logGuide} holds the coefficient of each product of occupations. */
  GuidedRates(BondRates rates, double[] counting, Map<List<Integer>, Double> logGuide) {
    bonds = rates.sites() + 1;
    int stretches = Math.max(1, (bonds - 3 + STRIDE) / STRIDE);
    factors = new double[stretches * PATTERNS][bonds * SLOTS];
    ones = DoubleStream.generate(() -> 1).limit((long) bonds * SLOTS).toArray();
    slots = new int[bonds * Lattices.WINDOWS];
    natural = new double[slots.length];
    for (int entry = 0; entry < slots.length; entry++) {
      int bond = entry / Lattices.WINDOWS;
      int window = entry % Lattices.WINDOWS;
      natural[entry] = rates.openRate(bond, window >> 1);
      slots[entry] =
          bond * SLOTS
              + (window & 1)
              + (window >> 3 << 1)
              + (rates.openDirection(bond, window >> 1) < 0 ? SLOTS / 2 : 0);
    }
    Field[] fields = new Field[bonds * SLOTS / 2];
    Arrays.setAll(fields, i -> new Field(i / 4, i % 4, stretches));
    logGuide.forEach(
        (product, coefficient) -> {
          for (int site : product) {
            for (int outer = 0; outer < 4; outer++) {
              fields[4 * (site - 1) + outer].add(product, site, coefficient);
              fields[4 * site + outer].add(product, site, -coefficient);
            }
          }
        });
    for (Field field : fields) {
      field.tabulate(counting[field.bond]);
    }
  }

  /** What a hop to the right adds to ln h, for one bond and one state of its two outer sites. */
  private final class Field {
    private final int bond;
    private final int outer;

    /** By site, with the constant in place zero. */
    private final double[] ofSite;

    /** By the second site of the pair. */
    private final double[] ofPair;

    Field(int bond, int outer, int stretches) {
      this.bond = bond;
      this.outer = outer;
      ofSite = new double[stretches * STRIDE + 2];
      ofPair = new double[ofSite.length];
    }

    /** For a product whose site {@code moved} the hop fills or empties. */
    void add(List<Integer> product, int moved, double coefficient) {
      int last = 0;
      int distant = 0;
      for (int site : product) {
        if (site < bond - 1 || site > bond + 2) {
          last = site;
          distant++;
        } else if (site != moved
            && (site == bond - 1 ? outer & 1 : site == bond + 2 ? outer & 2 : 0) == 0) {
          return;
        }
      }
      (distant == 2 ? ofPair : ofSite)[last] += coefficient;
    }

    void tabulate(double counting) {
      double strength = Math.abs(counting + ofSite[0]);
      double[] row = new double[PATTERNS];
      for (int first = 1, stretch = 0; first + STRIDE < ofSite.length; first += STRIDE, stretch++) {
        row[0] = stretch == 0 ? Math.exp(counting + ofSite[0]) : 1;
        for (int bit = 0; bit <= STRIDE; bit++) {
          double site = bit == 0 && stretch > 0 ? 0 : ofSite[first + bit];
          double pair = bit == 0 ? 0 : ofPair[first + bit];
          strength += Math.abs(site) + Math.abs(pair);
          double alone = Math.exp(site);
          double beside = Math.exp(site + pair);
          for (int lower = 0; lower < 1 << bit; lower++) {
            row[lower + (1 << bit)] = row[lower] * (2 * lower >= 1 << bit ? beside : alone);
          }
        }
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
          factors[stretch * PATTERNS + pattern][bond * SLOTS + outer] = row[pattern];
          factors[stretch * PATTERNS + pattern][bond * SLOTS + outer + SLOTS / 2] =
              1 / row[pattern];
        }
      }
      bounded &= strength < STRONGEST_FIELD;
    }
  }

  /** Whether no rate can leave the range of doubles. */
  boolean bounded() {
    return bounded;
  }

  int stretches() {
    return factors.length / PATTERNS;
  }

  /** In moves of the plain kernel. */
  int hopCost() {
    return 8 + bonds * stretches() / 6;
  }
}
