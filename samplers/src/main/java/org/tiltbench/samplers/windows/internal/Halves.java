package org.tiltbench.samplers.windows.internal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Require;

/**
 * The limit ψ as the growth of ln E[exp(λQ)] from half a duration to the whole. The amplitude that
 * makes ψ_T differ from ψ by O(1/T) cancels, which leaves an error that decays exponentially. A
 * third time between the two shows whether the growth is steady.
 */
public final class Halves {
  /** Longer paths need more windows, and decorrelate more slowly. */
  private static final double[] SHARES = {0.2, 0.15, 0.65};

  /** The diagnostic that holds the growth rate over the first half. */
  public static final String FIRST_HALF = "psi_first_half";

  private Halves() {}

  public static List<Finding> limit(
      Model model,
      List<Double> lambdas,
      double half,
      Run run,
      BiFunction<Question, Run, List<Finding>> finiteTime) {
    double[] times = {half, Clocks.nearest(model, 1.5 * half), 2 * half};
    List<List<Finding>> legs =
        run.workers()
            .map(
                times.length,
                // The longest goes first, so that the others can run beside it.
                i ->
                    finiteTime.apply(
                        new Question.FiniteTimePsi(lambdas, times[2 - i]),
                        new Run(
                            run.seed().child(i),
                            Math.max(1, run.work() * SHARES[2 - i]),
                            run.workers())));
    return IntStream.range(0, lambdas.size())
        .mapToObj(i -> growth(legs.get(2).get(i), legs.get(1).get(i), legs.get(0).get(i), times))
        .toList();
  }

  private static Finding growth(Finding early, Finding middle, Finding late, double[] times) {
    double along = times[1] / times[0] - 1;
    Mean onLine = sum((1 - along) * times[0] / times[1], early, along * times[2] / times[1], late);
    Diagnostics.Builder diagnostics =
        late.diagnostics().toBuilder()
            .setting("duration", Require.plain(times[2]))
            .value(FIRST_HALF, early.mean().value())
            .doubtIf(middle.mean().differsFrom(onLine), Doubts.DRIFTING);
    early.diagnostics().doubts().forEach(doubt -> diagnostics.doubtIf(true, doubt));
    return new Finding(
        late.at(),
        sum(-1, early, 2, late),
        early.work() + middle.work() + late.work(),
        diagnostics.build());
  }

  private static Mean sum(double first, Finding one, double second, Finding other) {
    return new Mean(
        first * one.mean().value() + second * other.mean().value(),
        Math.hypot(first * one.mean().stderr(), second * other.mean().stderr()));
  }
}
