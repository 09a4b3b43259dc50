package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.tiltbench.samplers.internal.Lazy;

/**
 * Every bond's guided rate as a product of look-ups. Given the window of four sites round a bond, a
 * hop changes ln h by a sum over the other sites and their neighbouring pairs. So the lattice is
 * cut into stretches that overlap by a site, and each stretch's pattern gives one factor. A hop
 * then multiplies each such product by one more, which is its echo.
 */
final class GuidedRates {
  /** A stretch has one more site than this, which it shares with the next. */
  static final int STRIDE = 5;

  static final int PATTERNS = 2 << STRIDE;

  /** The two outer sites of a window, and in the lowest bit whether its open hop is to the left. */
  private static final int SLOTS = 8;

  private static final double STRONGEST_FIELD = 300;

  final int bonds;

  /** By stretch and pattern, the factor of each field. A hop to the left has the inverse. */
  final double[][] factors;

  /** By bond and window: its slot, and the natural rate of its open hop. */
  final int[] slots;

  final double[] natural;

  private final int stretches;
  private final Field[] fields;

  /** Only a guide that is run needs them. */
  private final Lazy<double[][]> echoes = new Lazy<>(this::tabulateEchoes);

  private boolean bounded = true;

  /** {@code logGuide} holds the coefficient of each product of occupations. */
  GuidedRates(BondRates rates, double[] counting, Map<List<Integer>, Double> logGuide) {
    bonds = rates.sites() + 1;
    stretches = Math.max(1, (bonds - 3 + STRIDE) / STRIDE);
    factors = new double[stretches * PATTERNS][bonds * SLOTS / 2];
    slots = new int[bonds * Lattices.WINDOWS];
    natural = new double[slots.length];
    for (int entry = 0; entry < slots.length; entry++) {
      int bond = entry / Lattices.WINDOWS;
      int window = entry % Lattices.WINDOWS;
      natural[entry] = rates.openRate(bond, window >> 1);
      slots[entry] =
          bond * SLOTS
              + 2 * ((window & 1) + (window >> 3 << 1))
              + (rates.openDirection(bond, window >> 1) < 0 ? 1 : 0);
    }
    fields = new Field[bonds * SLOTS / 2];
    Arrays.setAll(fields, i -> new Field(i / 4, i % 4));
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

    Field(int bond, int outer) {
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
          factors[stretch * PATTERNS + pattern][4 * bond + outer] = row[pattern];
        }
      }
      bounded &= strength < STRONGEST_FIELD;
    }

    /**
     * What this field gains from the hop of another. The sites of its own window have no
     * coefficients.
     */
    double echo(Field hop) {
      return at(ofSite, hop.bond + 1)
          - at(ofSite, hop.bond)
          + (hop.outer >> 1) * at(ofPair, hop.bond + 2)
          - (hop.outer & 1) * at(ofPair, hop.bond);
    }

    /** A reservoir has no coefficient. */
    private double at(double[] coefficients, int site) {
      return site > 0 && site < bonds ? coefficients[site] : 0;
    }
  }

  private double[][] tabulateEchoes() {
    double[][] all = new double[bonds * SLOTS][fields.length];
    for (int hop = 0; hop < fields.length; hop++) {
      for (int other = 0; other < fields.length; other++) {
        all[2 * hop][other] = Math.exp(fields[other].echo(fields[hop]));
        all[2 * hop + 1][other] = 1 / all[2 * hop][other];
      }
    }
    return all;
  }

  /** By the slot of a hop, its factor on each field. */
  double[][] echoes() {
    return echoes.get();
  }

  /** Whether no rate can leave the range of doubles. */
  boolean bounded() {
    return bounded;
  }

  int stretches() {
    return stretches;
  }

  /** In moves of the plain kernel. */
  int hopCost() {
    return 7 + bonds / 2;
  }

  /** The same of working out a walker's rates afresh. */
  int loadCost() {
    return 16 + 2 * (bonds * stretches / 6);
  }
}
