package org.tiltbench.samplers.cloning.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.windows.internal.Ensemble;
import org.tiltbench.samplers.windows.internal.Samples;
import org.tiltbench.samplers.windows.internal.Window;

/**
 * One window sampled by cloning. The ancestral paths of a population's last walkers are draws from
 * the window's ensemble, and independent populations are the blocks of its error bar.
 */
record PopulationWindow(
    MarkovSystem system, CloningChoices settings, double time, Window window, Seed seed)
    implements Ensemble {
  /** The paths of one population are relatives, so a few are needed to see how widely Q spreads. */
  private static final int GLIMPSED_POPULATIONS = 4;

  /** What one population left: the Q of its ancestral paths, and its estimate of ln Z. */
  private record Lineage(RealVector currents, double logGrowth, double effectiveSize, long moves) {}

  @Override
  public Ensemble neighbour(Window other, Seed own) {
    return new PopulationWindow(system, settings, time, other, own);
  }

  @Override
  public Glimpse explore(double work, Workers workers) {

    List<Lineage> all =
        evolve(
            plan(OptionalInt.empty(), work, GLIMPSED_POPULATIONS),
            Integer.MAX_VALUE,
            seed.child("glimpse"),
            workers);
    double logVariance = StatUtils.variance(all.stream().mapToDouble(Lineage::logGrowth).toArray());
    int walkers = all.get(0).currents().getDimension();
    double difficulty = (1 + walkers * logVariance) * moves(all) / walkers;
    return Glimpse.of(currents(all), difficulty, moves(all));
  }

  @Override
  public Harvest sample(double work, int mostValues, Workers workers) {
    CloningPlan plan = plan(settings.walkers(), work, Samples.BLOCKS);
    List<Lineage> all = evolve(plan, mostValues / Samples.BLOCKS, seed, workers);
    double[] logGrowths = all.stream().mapToDouble(Lineage::logGrowth).toArray();
    double effective = all.stream().mapToDouble(Lineage::effectiveSize).average().orElseThrow();
    Diagnostics.Builder diagnostics =
        Evolution.describe(plan, effective)
            .doubtIf(
                StatUtils.variance(logGrowths) > CloningRun.LARGEST_LOG_VARIANCE,
                CloningRun.FEW_POPULATIONS);
    return new Harvest(
        Samples.ofPopulations(window, currents(all), logGrowths), diagnostics.build(), moves(all));
  }

  private CloningPlan plan(OptionalInt walkers, double work, int populations) {
    return new CloningPlanner(
            system, settings.withSizes(walkers, populations), window.lambda(), work)
        .finiteTime(time);
  }

  private List<Lineage> evolve(CloningPlan plan, int mostValues, Seed root, Workers workers) {
    return workers.map(plan.populations(), i -> lineage(plan, mostValues, root.child(i), workers));
  }

  private Lineage lineage(CloningPlan plan, int mostValues, Seed own, Workers workers) {
    Tether tether = new Tether(window, plan);
    Population population = new Population(system, plan, tether, own, workers);
    double logGrowth = 0;
    double effective = 0;
    for (long step = 0; step < plan.steps(); step++) {
      logGrowth += population.step();
      effective += population.effectiveSize() / plan.steps();
    }
    // Evenly spaced picks from a random offset keep every walker equally likely.
    double[] currents = new double[Math.min(mostValues, plan.walkers())];
    double offset = own.child("picks").stream().nextDouble();
    double spacing = (double) plan.walkers() / currents.length;
    Arrays.setAll(
        currents,
        i ->
            tether.total(
                population
                    .parents()[Math.min(plan.walkers() - 1, (int) ((i + offset) * spacing))]));
    return new Lineage(
        new ArrayRealVector(currents, false), logGrowth, effective, population.moves());
  }

  private static double[] currents(List<Lineage> all) {
    return all.stream()
        .flatMapToDouble(lineage -> Arrays.stream(lineage.currents().toArray()))
        .toArray();
  }

  private static long moves(List<Lineage> all) {
    return all.stream().mapToLong(Lineage::moves).sum();
  }
}
