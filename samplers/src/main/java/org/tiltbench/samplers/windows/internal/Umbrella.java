package org.tiltbench.samplers.windows.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Goal;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.windows.WindowSettings;

/**
 * Answers a question about a finite time from a ladder of windows.
 *
 * @param natural makes the first window's ensemble, from which the others descend
 */
public record Umbrella(
    MarkovSystem system, double time, WindowSettings settings, Function<Seed, Ensemble> natural) {
  /** Values of Q kept over all windows, which bounds MBAR's memory at about 100 MB. */
  private static final int MOST_VALUES = 1 << 21;

  public Umbrella {
    Clocks.requireReadable(system, "time", time);
  }

  public List<Finding> answer(Question question, Run run) {
    WindowLadder ladder =
        new WindowLadder(
            system,
            time,
            settings,
            natural.apply(run.seed().child("natural")),
            run.withSeed(run.seed().child("ladder")));

    if (question instanceof Question.FiniteTimePsi psi) {
      Reweighting all = sample(ladder.acrossTilts(Reach.of(psi.lambdas(), 1)), run);
      return psi.lambdas().stream().map(all::psi).toList();
    }
    if (question instanceof Question.RateFunction rate) {
      Reweighting all =
          sample(ladder.towards(Goal.of(Reach.of(rate.currents(), time), ladder.grain())), run);
      return rate.currents().stream().map(all::rate).toList();
    }
    if (question instanceof Question.Tail tail) {
      Reweighting all = sample(ladder.towards(Goal.of(tail, ladder.grain())), run);
      return tail.thresholds().stream().map(all::tail).toList();
    }
    Question.Distribution law = (Question.Distribution) question;
    Reweighting all = sample(ladder.towards(Goal.of(law, new Bins(system.bin()))), run);
    Question.Span span = Objects.requireNonNullElseGet(law.span(), all::reached);
    return LongStream.rangeClosed(span.from(), span.to()).mapToObj(all::bin).toList();
  }

  /** A sum of errors is least when each window's work goes as the root of its difficulty. */
  private Reweighting sample(List<WindowLadder.Rung> rungs, Run run) {
    long spent = rungs.stream().mapToLong(rung -> rung.glimpse().moves()).sum();
    double left = Math.max(run.work() - spent, run.work() / 2);
    double[] shares =
        rungs.stream().mapToDouble(rung -> Math.sqrt(rung.glimpse().difficulty())).toArray();
    double mean = StatUtils.mean(shares);
    // The estimates of difficulty are rough, so no window goes short on their word alone.
    Arrays.setAll(shares, k -> (shares[k] / mean + 1) / (2 * shares.length));
    List<Ensemble.Harvest> harvests =
        run.workers()
            .map(
                rungs.size(),
                k ->
                    rungs
                        .get(k)
                        .ensemble()
                        .sample(left * shares[k], MOST_VALUES / rungs.size(), run.workers()));
    return new Reweighting(system, time, harvests, spent);
  }
}
