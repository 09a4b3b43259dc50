package org.tiltbench.samplers.exclusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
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

  private static final int MOST_MIDDLE_KNOTS = 5;

  /** One feature's share in the coefficient of a product. Sites count from one, and rise. */
  private record Term(int feature, List<Integer> sites, double weight) {}

  private final int sites;
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final List<Term> terms = new ArrayList<>();

  /**
   * The terms again, as {@link #slopes} needs them. Each product has three sites, padded with
   * zeros, and the terms from its first up to that of the next.
   */
  private final int[] members;

  private final List<List<Integer>> products;
  private final int[] firstTerm;
  private final int[] features;
  private final double[] weights;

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
    if (pairKnots < sites && sites > MOST_PAIR_KNOTS) {
      addBands(most - count());
    }
    int tripleKnots =
        largest(sites, k -> k == sites ? (k - 2) * (k - 2) : k * (k + 1), most - count());
    addPlane(tripleKnots, 1, (x, y) -> y - x > 1 ? List.of(x, x + 1, y) : List.of());
    addPlane(tripleKnots, 2, (x, y) -> y - x > 2 ? List.of(x, y - 1, y) : List.of());
    Map<List<Integer>, List<Term>> byProduct =
        terms.stream()
            .collect(Collectors.groupingBy(Term::sites, LinkedHashMap::new, Collectors.toList()));
    products = List.copyOf(byProduct.keySet());
    members =
        products.stream()
            .flatMapToInt(
                product -> IntStream.range(0, 3).map(i -> i < product.size() ? product.get(i) : 0))
            .toArray();
    firstTerm =
        IntStream.concat(IntStream.of(0), byProduct.values().stream().mapToInt(List::size))
            .toArray();
    Arrays.parallelPrefix(firstTerm, Integer::sum);
    features = byProduct.values().stream().flatMap(List::stream).mapToInt(Term::feature).toArray();
    weights = byProduct.values().stream().flatMap(List::stream).mapToDouble(Term::weight).toArray();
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

  /**
   * Pairs by their distance and their middle. A tilt makes particles repel as the logarithm of
   * their distance, which no coarse plane can follow.
   */
  private void addBands(int room) {
    int distances = (int) Math.ceil(2 * Math.log(sites));
    int middles = Math.min(MOST_MIDDLE_KNOTS, room / 2 / distances);
    if (middles < 2) {
      return;
    }
    Knots apart =
        new Knots(distances, sites - 3, x -> Math.expm1(x * Math.log(sites)) / (sites - 1));
    Knots along = new Knots(middles, 2 * (sites - 1), x -> denseAtEnds(denseAtEnds(x)));
    for (int x = 0; x < sites; x++) {
      for (int y = x + 2; y < sites; y++) {
        for (int corner = 0; corner < 4; corner++) {
          double u = apart.fraction(y - x - 2);
          double v = along.fraction(x + y);
          add(
              List.of(3, apart.cell(y - x - 2) + corner / 2, along.cell(x + y) + corner % 2),
              List.of(x + 1, y + 1),
              (corner / 2 == 0 ? 1 - u : u) * (corner % 2 == 0 ? 1 - v : v));
        }
      }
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

  int terms() {
    return weights.length;
  }

  /** Adds to the coefficient of each product, from those of the features. */
  void expand(double[] coefficients, Map<List<Integer>, Double> logGuide) {
    for (int index = 0; index < products.size(); index++) {
      double sum = 0;
      for (int term = firstTerm[index]; term < firstTerm[index + 1]; term++) {
        sum += weights[term] * coefficients[features[term]];
      }
      logGuide.merge(products.get(index), sum, Double::sum);
    }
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
    for (int index = 0; index < products.size(); index++) {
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
      for (int term = firstTerm[index]; change != 0 && term < firstTerm[index + 1]; term++) {
        slopes[features[term]] += weights[term] * change;
      }
    }
  }

  /** Boundary layers need more knots than the bulk. */
  private static double denseAtEnds(double x) {
    return (1 - Math.cos(Math.PI * x)) / 2;
  }
}
