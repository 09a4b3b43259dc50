package org.tiltbench.samplers.ring;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.internal.Knots;
import org.tiltbench.samplers.internal.Require;

/** The ring's guides: a potential in the distance of each pair, and last the {@link JamFeature}. */
final class RingGuides implements Guides {
  /** A hop changes every particle's rate. */
  private static final int MOST_SITES = 1000;

  private static final int MOST_KNOTS = 24;
  private static final double STRONGEST_FIELD = 300;

  final int sites;
  final int particles;
  final boolean discrete;
  final double lambda;
  private final boolean jams;
  private final int distances;
  private final Knots knots;

  RingGuides(int sites, int particles, Clock clock, double lambda, int most) {
    Require.within("for guided-cloning, sites", sites, 2, MOST_SITES);
    this.sites = sites;
    this.particles = particles;
    this.lambda = lambda;
    discrete = clock == Clock.DISCRETE;
    jams = most > 0;
    // A constant does nothing, so the potential is zero at the greatest distance.
    distances = Math.max(0, Math.min(Math.min(most - 1, MOST_KNOTS), sites / 2 - 1));
    knots = new Knots(distances + 1, sites / 2 - 1, x -> x * x * x);
  }

  @Override
  public int features() {
    return distances + (jams ? 1 : 0);
  }

  @Override
  public double cost() {
    return 50.0 * sites;
  }

  @Override
  public Optional<Guide> at(double[] coefficients) {
    double[] potential = new double[sites];
    for (int distance = 1; distance < sites && distances > 0; distance++) {
      int x = Math.min(distance, sites - distance) - 1;
      int knot = knots.cell(x);
      potential[distance] =
          (1 - knots.fraction(x)) * coefficients[knot]
              + (knot + 1 < distances ? knots.fraction(x) * coefficients[knot + 1] : 0);
    }
    double jam = jams && lambda < 0 ? coefficients[distances] : 0;
    double strongest =
        IntStream.range(1, sites).mapToDouble(d -> Math.abs(potential[d] - potential[d - 1])).sum()
            + Math.abs(jam * lambda);
    return strongest < STRONGEST_FIELD
        ? Optional.of(new RingGuide(this, potential, jam))
        : Optional.empty();
  }

  boolean hasJamFeature() {
    return jams && lambda < 0;
  }

  /** From the derivatives by the potential at each distance, and by the jam's coefficient. */
  void project(double[] byDistance, double byJam, double[] slopes) {
    Arrays.fill(slopes, 0);
    for (int distance = 1; distance < sites && distances > 0; distance++) {
      int x = Math.min(distance, sites - distance) - 1;
      slopes[knots.cell(x)] += (1 - knots.fraction(x)) * byDistance[distance];
      slopes[knots.cell(x) + 1] += knots.fraction(x) * byDistance[distance];
    }
    slopes[distances] = byJam;
  }
}
