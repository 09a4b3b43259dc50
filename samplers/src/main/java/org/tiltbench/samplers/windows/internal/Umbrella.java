package org.tiltbench.samplers.windows.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Goal;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.windows.WindowSettings;

/**
 * Answers a question about a finite time from a ladder of windows.
 *
 * @param natural makes the first window's ensemble, from which the others descend
 */
public record Umbrella(
    Model system, double time, WindowSettings settings, Function<Seed, Ensemble> natural) {
  /** Values of Q kept over all windows, which bounds MBAR's memory at about 100 MB. */
  private static final int MOST_VALUES = 1 << 21;

  public Umbrella {
    Clocks.requireReadable(system, "time", time);
  }

  public List<Finding> answer(Question question, Run run) {
    List<WindowLadder.Rung> rungs = rungs(ladder(run), question);
    return sample(rungs, spentOn(rungs), OptionalDouble.empty(), run).answer(question);
  }

  /** From a ladder that ends at a given tilt, or from that tilt alone if its ln Z is given too. */
  public List<Finding> answerAt(double tilt, OptionalDouble logZ, Question question, Run run) {
    logZ.ifPresent(
        log ->
            Require.within(
                "at this tilt, log-z",
                log,
                tilt * system.extremeCurrent(tilt < 0, time),
                tilt * system.extremeCurrent(tilt >= 0, time)));
    List<WindowLadder.Rung> rungs = ladder(run).acrossTilts(new Reach(tilt, tilt));
    List<WindowLadder.Rung> used =
        rungs.stream().filter(rung -> logZ.isEmpty() || rung.window().lambda() == tilt).toList();
    if (used.isEmpty()) {
      throw new BadInputException("the work does not reach this tilt: use more");
    }
    return sample(used, spentOn(rungs), logZ, run).answer(question);
  }

  /** The values of Q that a question needs, and the moves that it took to find them. */
  public record Survey(Reach reach, long moves) {}

  /**
   * Lays out the ladder without sampling it. Each window is taken to reach this many of its widths.
   */
  public Survey survey(Question question, double widths, Run run) {
    List<WindowLadder.Rung> rungs = rungs(ladder(run), question);
    List<Double> ends =
        rungs.stream()
            .map(WindowLadder.Rung::glimpse)
            .flatMap(
                glimpse ->
                    Stream.of(
                        glimpse.mean() - widths * glimpse.width(),
                        glimpse.mean() + widths * glimpse.width()))
            .toList();
    Reach seen = Reach.of(ends, 1);
    return new Survey(
        new Reach(
            Math.max(seen.lowest(), system.extremeCurrent(false, time)),
            Math.min(seen.highest(), system.extremeCurrent(true, time))),
        spentOn(rungs));
  }

  private WindowLadder ladder(Run run) {
    return new WindowLadder(
        system,
        time,
        settings,
        natural.apply(run.seed().child("natural")),
        run.withSeed(run.seed().child("ladder")));
  }

  private List<WindowLadder.Rung> rungs(WindowLadder ladder, Question question) {
    if (question instanceof Question.FiniteTimePsi psi) {
      return ladder.acrossTilts(Reach.of(psi.lambdas(), 1));
    }
    if (question instanceof Question.RateFunction rate) {
      return ladder.towards(Goal.of(Reach.of(rate.currents(), time), ladder.grain()));
    }
    if (question instanceof Question.Tail tail) {
      return ladder.towards(Goal.of(tail, ladder.grain()));
    }
    if (question instanceof Question.Distribution law) {
      return ladder.towards(Goal.of(law, new Bins(system.bin())));
    }
    throw new IllegalArgumentException("windows cannot answer " + question);
  }

  private static long spentOn(List<WindowLadder.Rung> rungs) {
    return rungs.stream().mapToLong(rung -> rung.glimpse().moves()).sum();
  }

  /** A sum of errors is least when each window's work goes as the root of its difficulty. */
  private Reweighting sample(
      List<WindowLadder.Rung> rungs, long spent, OptionalDouble logZ, Run run) {
    double left = Math.max(run.work() - spent, run.work() / 2);
    double[] works =
        rungs.stream().mapToDouble(rung -> Math.sqrt(rung.glimpse().difficulty())).toArray();
    double mean = StatUtils.mean(works);
    // The estimates of difficulty are rough, so no window goes short on their word alone.
    Arrays.setAll(works, k -> left * (3 * works[k] / mean + 1) / (4 * works.length));
    List<Ensemble> ladder = rungs.stream().map(WindowLadder.Rung::ensemble).toList();
    return new Reweighting(
        system,
        time,
        ladder.get(0).sampleLadder(ladder, works, MOST_VALUES / rungs.size(), run.workers()),
        logZ,
        spent);
  }
}
