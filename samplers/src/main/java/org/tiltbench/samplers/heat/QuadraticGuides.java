package org.tiltbench.samplers.heat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.internal.Require;

/**
 * A chain's guides, ln h = ½xᵀKx. The features are the entries of K, its diagonal first. With none,
 * K takes the left velocity's kinetic energy out of the heat, which leaves the natural dynamics.
 */
record QuadraticGuides(
    HarmonicChain chain, double step, double lambda, List<QuadraticGuides.Entry> entries)
    implements Guides {
  /** A step costs their square, and a guide their cube. */
  private static final int MOST_PARTICLES = 30;

  record Entry(int row, int column) {}

  static QuadraticGuides of(HarmonicChain chain, double step, double lambda, int most) {
    Require.within("for guided-cloning, particles", chain.particles(), 1, MOST_PARTICLES);
    int dimension = chain.dimension();
    return new QuadraticGuides(
        chain,
        step,
        lambda,
        IntStream.range(0, dimension)
            .boxed()
            .flatMap(
                band ->
                    IntStream.range(band, dimension).mapToObj(row -> new Entry(row, row - band)))
            .limit(most)
            .toList());
  }

  @Override
  public int features() {
    return entries.size();
  }

  /** A coefficient of one would cancel the Boltzmann weight of the hotter bath. */
  double unit() {
    return 1 / Math.max(chain.left().temperature(), chain.right().temperature());
  }

  @Override
  public double cost() {
    return 1000 + 20 * Math.pow(chain.dimension(), 3);
  }

  @Override
  public Optional<Guide> at(double[] coefficients) {
    double left = chain.left().diffusivity();
    RealMatrix form =
        chain.onBaths(
            -lambda * left / (chain.particles() == 1 ? left + chain.right().diffusivity() : left),
            0);
    for (int i = 0; i < coefficients.length; i++) {
      Entry entry = entries.get(i);
      form.addToEntry(entry.row(), entry.column(), unit() * coefficients[i]);
      form.addToEntry(entry.column(), entry.row(), unit() * coefficients[i]);
    }
    QuadraticGuide guide = new QuadraticGuide(this, form);
    return guide.confines() ? Optional.of(guide) : Optional.empty();
  }
}
