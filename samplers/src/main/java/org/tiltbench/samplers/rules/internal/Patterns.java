package org.tiltbench.samplers.rules.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tiltbench.language.internal.model.Lattice;

/**
 * A lattice's features: what sites, pairs and short runs of sites hold. Places share a coefficient
 * where they are too many, and most finely near the edges.
 */
final class Patterns {
  /** The pairs reach so far on a line, and in a plane. */
  private static final int REACH = 8;

  private static final int PLANAR_REACH = 2;

  /** Along a line. Its bulk is alike, so more would only be fitted to noise. */
  private static final int MOST_BANDS = 16;

  private record Offset(int x, int y) {}

  private final Lattice lattice;
  private final List<Terms.Term> terms = new ArrayList<>();

  /** By state, 1 where a site holds it. */
  private final double[][] indicators;

  private int features;

  private Patterns(Lattice lattice) {
    this.lattice = lattice;
    int kinds = lattice.states().size();
    indicators =
        IntStream.range(0, kinds)
            .mapToObj(
                kind ->
                    IntStream.range(0, kinds).mapToDouble(held -> held == kind ? 1 : 0).toArray())
            .toArray(double[][]::new);
  }

  static List<Terms.Term> of(Lattice lattice, int mostFeatures) {
    Patterns patterns = new Patterns(lattice);
    List<List<Offset>> shapes = patterns.shapes();
    for (int i = 0; i < shapes.size(); i++) {
      patterns.add(shapes.get(i), mostFeatures - patterns.features, Math.min(3, shapes.size() - i));
    }
    return patterns.terms;
  }

  /** The most telling first. */
  private List<List<Offset>> shapes() {
    Offset origin = new Offset(0, 0);
    int reach = lattice.width() > 1 && lattice.height() > 1 ? PLANAR_REACH : REACH;
    List<List<Offset>> shapes = new ArrayList<>(List.of(List.of(origin)));
    for (int y = 0; y <= reach; y++) {
      for (int x = y == 0 ? 1 : -reach; x <= reach; x++) {
        if (x * x + y * y <= reach * reach) {
          shapes.add(List.of(origin, new Offset(x, y)));
        }
      }
    }
    shapes.add(List.of(origin, new Offset(1, 0), new Offset(2, 0)));
    shapes.add(List.of(origin, new Offset(0, 1), new Offset(0, 2)));
    shapes.add(List.of(origin, new Offset(1, 0), new Offset(0, 1)));
    shapes.add(List.of(origin, new Offset(-1, 1), new Offset(0, 1)));
    shapes.removeIf(
        shape ->
            shape.stream()
                .anyMatch(
                    offset ->
                        Math.abs(offset.x()) >= lattice.width() || offset.y() >= lattice.height()));
    shapes.sort(
        Comparator.comparingInt(
            shape ->
                shape.stream()
                    .mapToInt(offset -> offset.x() * offset.x() + offset.y() * offset.y())
                    .sum()));
    return shapes;
  }

  /**
   * With about one part in so many of the room that is left. The first state needs no feature,
   * since its indicator follows from the others.
   */
  private void add(List<Offset> shape, int room, int parts) {
    int kinds = indicators.length - 1;
    int fillings = (int) Math.pow(kinds, shape.size());
    if (fillings > room) {
      return;
    }
    int places =
        lattice.periodic()
            ? 1
            : Math.max(
                1, Math.min(lattice.height() == 1 ? MOST_BANDS : room, room / parts / fillings));
    int rows =
        Math.min(lattice.height(), Math.max((int) Math.sqrt(places), places / lattice.width()));
    int columns = places / rows;
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    for (int site = 0; site < lattice.sites(); site++) {
      int x = site % lattice.width();
      int y = site / lattice.width();
      if (lattice.periodic()
          || shape.stream()
              .allMatch(
                  offset ->
                      x + offset.x() >= 0
                          && x + offset.x() < lattice.width()
                          && y + offset.y() < lattice.height())) {
        for (int filling = 0; filling < fillings; filling++) {
          List<Terms.Factor> factors = new ArrayList<>();
          int rest = filling;
          for (Offset offset : shape) {
            factors.add(
                new Terms.Factor(
                    Math.floorMod(x + offset.x(), lattice.width())
                        + lattice.width() * ((y + offset.y()) % lattice.height()),
                    0,
                    indicators[1 + rest % kinds]));
            rest /= kinds;
          }
          terms.add(
              new Terms.Term(
                  numbers.computeIfAbsent(
                      List.of(
                          filling,
                          band(x, lattice.width(), columns),
                          band(y, lattice.height(), rows)),
                      unused -> features++),
                  factors));
        }
      }
    }
  }

  /**
   * Which of so many bands holds a place. They narrow towards the ends, as Chebyshev's points do.
   */
  private static int band(int place, int length, int bands) {
    return bands >= length
        ? place
        : (int) (bands * Math.acos(1 - (2 * place + 1.0) / length) / Math.PI);
  }
}
