package org.tiltbench.samplers.exclusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tiltbench.samplers.internal.Knots;

/**
 * The features of a chain's guide, which are products of occupations: of one site, of two, and of
 * two neighbours with a third. Where there are too many, their coefficients are interpolated.
 */
final class Clusters {

  private static final int FEWEST_SITE_KNOTS = 16;

  /** Beyond these, features do more good as triples. */
  private static final int MOST_PAIR_KNOTS = 14;

  /** One feature's share in the coefficient of a product. Sites count from one, and rise. */
  record Term(int feature, List<Integer> sites, double weight) {}

  private final int sites;
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final List<Term> terms = new ArrayList<>();

  /** The terms again, as {@link #slopes} needs them: three sites each, padded with zeros. */
  private final int[] members;

  Clusters(int sites, int most) {
    this.sites = sites;
    addRuns(Math.min(Math.min(sites, most), Math.max(FEWEST_SITE_KNOTS, most / 8)), 1);
    int pairKnots =
        largest(
            Math.min(sites, Math.max(MOST_PAIR_KNOTS, (int) Math.sqrt(most / 2.0))),
            k -> (k == sites ? k * (k - 1) : k * (k + 3)) / 2,
            most - count());
    addPlane(pairKnots, 0, (x, y) -> List.of(x, y));
    if (pairKnots < sites) {
      addRuns(pairKnots, 2);
    }
    int tripleKnots =
        largest(sites, k -> k == sites ? (k - 2) * (k - 2) : k * (k + 1), most - count());
    addPlane(tripleKnots, 1, (x, y) -> y - x > 1 ? List.of(x, x + 1, y) : List.of());
    addPlane(tripleKnots, 2, (x, y) -> y - x > 2 ? List.of(x, y - 1, y) : List.of());
    members =
        terms.stream()
            .flatMapToInt(
                term ->
                    IntStream.range(0, 3)
                        .map(i -> i < term.sites().size() ? term.sites().get(i) : 0))
            .toArray();
  }

  /** The most knots whose features fit; zero if two would be too many. */
  private static int largest(int knots, IntUnaryOperator features, int room) {
    return IntStream.rangeClosed(2, knots)
        .filter(k -> features.applyAsInt(k) <= room)
        .max()
        .orElse(0);
  }

  /** Products over one site or two neighbours. */
  private void addRuns(int count, int length) {
    Knots knots = new Knots(count, sites - length, Clusters::denseAtEnds);
    for (int x = 0; x + length <= sites && count > 0; x++) {
      List<Integer> run = IntStream.rangeClosed(x + 1, x + length).boxed().toList();
      add(List.of(-length, knots.cell(x)), run, 1 - knots.fraction(x));
      add(List.of(-length, knots.cell(x) + 1), run, knots.fraction(x));
    }
  }

  /** Bilinear in the first and last site, but linear on the triangles along the diagonal's cusp. */
  private void addPlane(int count, int kind, BiFunction<Integer, Integer, List<Integer>> cluster) {
    Knots knots = new Knots(count, sites - 1, Clusters::denseAtEnds);
    for (int x = 0; x < sites && count > 0; x++) {
      for (int y = x + 1; y < sites; y++) {
        int row = knots.cell(x);
        int column = knots.cell(y);
        double u = knots.fraction(x);
        double v = knots.fraction(y);
        double both = row == column ? u : u * v;
        List<Integer> product = cluster.apply(x + 1, y + 1);
        add(List.of(kind, row, column), product, 1 - u - v + both);
        add(List.of(kind, row, column + 1), product, v - both);
        add(List.of(kind, row + 1, column), product, u - both);
        add(List.of(kind, row + 1, column + 1), product, both);
      }
    }
  }

  private void add(List<Integer> node, List<Integer> product, double weight) {
    if (weight > 1e-12 && !product.isEmpty()) {
      terms.add(new Term(numbers.computeIfAbsent(node, unused -> numbers.size()), product, weight));
    }
  }

  int count() {
    return numbers.size();
  }

  List<Term> terms() {
    return terms;
  }

  /**
   * The rate at which the hops change each feature.
   *
   * @param occupied by site, with a one in place zero
   * @param flow the rate of the hop over each bond, negative if it is to the left
   */
  void slopes(int[] occupied, double[] flow, double[] slopes) {
    double[] inflow = new double[sites + 1];
    Arrays.setAll(inflow, site -> site == 0 ? 0 : flow[site - 1] - flow[site]);
    Arrays.fill(slopes, 0);
    for (int index = 0; index < terms.size(); index++) {
      int i = members[3 * index];
      int j = members[3 * index + 1];
      int k = members[3 * index + 2];
      double change =
          inflow[i] * occupied[j] * occupied[k]
              + occupied[i] * (inflow[j] * occupied[k] + occupied[j] * inflow[k]);
      // A hop from one of two neighbours to the other leaves their product at zero.
      change -=
          (j == i + 1 ? Math.abs(flow[i]) * occupied[k] : 0)
              + (k == j + 1 ? Math.abs(flow[j]) * occupied[i] : 0);
      slopes[terms.get(index).feature()] += terms.get(index).weight() * change;
    }
  }

  /** Boundary layers need more knots than the bulk. */
  private static double denseAtEnds(double x) {
    return (1 - Math.cos(Math.PI * x)) / 2;
  }
}
