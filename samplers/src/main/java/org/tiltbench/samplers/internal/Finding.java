package org.tiltbench.samplers.internal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Workers;

/** An estimate before its CPU time is known. */
public record Finding(double at, Mean mean, long work, Diagnostics diagnostics) {
  /** Runs one simulation and charges its CPU time to each of its findings. */
  public static List<Estimate> timed(Run run, Function<Run, List<Finding>> simulation) {
    Workers.Timed<List<Finding>> timed =
        run.workers().timed(workers -> simulation.apply(new Run(run.seed(), run.work(), workers)));
    return timed.result().stream().map(finding -> finding.costing(timed.cpuSeconds())).toList();
  }

  /** Runs one simulation for each λ, on a stream that depends on no other λ of the list. */
  public static List<Estimate> forEachTilt(
      List<Double> lambdas, Run run, BiFunction<Double, Run, Finding> simulation) {
    return run.workers()
        .map(
            lambdas.size(),
            i -> {
              double lambda = lambdas.get(i);
              Run tilted = run.withSeed(run.seed().atTilt(lambda));
              return timed(tilted, own -> List.of(simulation.apply(lambda, own))).get(0);
            });
  }

  /** With more work, and more diagnostics. */
  public Finding amended(long moves, Consumer<Diagnostics.Builder> more) {
    Diagnostics.Builder builder = diagnostics.toBuilder();
    more.accept(builder);
    return new Finding(at, mean, work + moves, builder.build());
  }

  private Estimate costing(double cpuSeconds) {
    return new Estimate(at, mean.value(), mean.stderr(), new Cost(work, cpuSeconds), diagnostics);
  }
}
