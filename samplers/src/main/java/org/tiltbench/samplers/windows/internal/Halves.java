package org.tiltbench.samplers.windows.internal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Require;

/**
 * The limit ψ as the growth of ln E[exp(λQ)] from half a duration to the whole. The amplitude that
 * makes ψ_T differ from ψ by O(1/T) cancels, which leaves an error that decays exponentially.
 */
public final class Halves {
  /** The longer paths need more windows, and decorrelate more slowly. */
  private static final double SHARE_OF_SHORTER = 0.25;

  private Halves() {}

  public static List<Finding> limit(
      List<Double> lambdas,
      double half,
      Run run,
      BiFunction<Question, Run, List<Finding>> finiteTime) {
    List<List<Finding>> legs =
        run.workers()
            .map(
                2,
                i -> {
                  double work = run.work() * (i == 0 ? SHARE_OF_SHORTER : 1 - SHARE_OF_SHORTER);
                  return finiteTime.apply(
                      new Question.FiniteTimePsi(lambdas, (i + 1) * half),
                      new Run(run.seed().child(i), Math.max(1, work), run.workers()));
                });
    return IntStream.range(0, lambdas.size())
        .mapToObj(i -> growth(legs.get(0).get(i), legs.get(1).get(i), half))
        .toList();
  }

  private static Finding growth(Finding early, Finding late, double half) {
    Diagnostics.Builder diagnostics =
        late.diagnostics().toBuilder().setting("duration", Require.plain(2 * half));
    early.diagnostics().doubts().forEach(doubt -> diagnostics.doubtIf(true, doubt));
    Mean growth =
        new Mean(
            2 * late.mean().value() - early.mean().value(),
            Math.hypot(2 * late.mean().stderr(), early.mean().stderr()));
    return new Finding(late.at(), growth, early.work() + late.work(), diagnostics.build());
  }
}
