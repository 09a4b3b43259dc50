package org.tiltbench.samplers.noise;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.windows.WindowSettings;
import org.tiltbench.samplers.windows.internal.Autocorrelation;
import org.tiltbench.samplers.windows.internal.Ensemble;
import org.tiltbench.samplers.windows.internal.Reweighting;
import org.tiltbench.samplers.windows.internal.Samples;
import org.tiltbench.samplers.windows.internal.Umbrella;

/**
 * A flat histogram of Q, for distributions that no exponential tilt covers. The weights are learned
 * first. Only a run at the fixed weights enters the estimate, so poor ones cost noise and no bias.
 *
 * @param duration the program's time when the long-time limit is asked for
 */
public record WangLandau(OptionalDouble duration) implements Sampler<NoiseProgram> {
  /** With fewer, the two ends are tied together by too few passages, whatever τ_c says. */
  private static final int FEWEST_CROSSINGS = 20;

  private static final double LEARNING_SHARE = 0.35;
  private static final int MOST_VALUES_OF_WALK = 1 << 20;

  /** Of the work, for the ladder that finds the range. It uses half of that at most. */
  private static final double SURVEY_SHARE = 0.3;

  /**
   * In standard deviations of a tilted law: how far past it the weights of a moment must be flat.
   */
  private static final double MARGIN = 4;

  /** Cells that a Q with a density is cut into, at least. */
  private static final int FEWEST_CELLS = 12;

  public WangLandau {
    duration.ifPresent(time -> Require.time("duration", time));
  }

  @Override
  public List<Estimate> estimate(NoiseProgram program, Question question, Run run) {
    return ProgramQuestions.answer(
        program, question, duration, run, (finite, own) -> answer(program, finite, own));
  }

  private static List<Finding> answer(NoiseProgram program, Question question, Run run) {
    double time = question.time();
    Umbrella.Survey survey = survey(program, question, run);
    // A rate needs paths on both sides of its value, however short the survey fell.
    Reach range =
        question instanceof Question.RateFunction rate
            ? survey.reach().including(Reach.of(rate.currents(), time).widened(program.bin()))
            : survey.reach();
    double spread = Math.max(1e-12, range.highest() - range.lowest());
    FlatWeights weights =
        new FlatWeights(
            range,
            program.continuous() ? Math.min(program.bin(), spread / FEWEST_CELLS) : program.bin());
    FlatWalk learner =
        new FlatWalk(
            new UniformVector(program, time, run.seed().child("start").stream()),
            weights,
            run.seed().child("learning"));
    double factor = learner.learn(LEARNING_SHARE * run.work());
    // Two walks share the run, and each gives half the blocks.
    double steps =
        (run.work() - Math.min(run.work() / 2, (double) (survey.moves() + learner.moves())))
            / 2
            * learner.steps()
            / learner.moves();
    long stride = (long) Math.max(weights.seenCells(), Math.ceil(steps / MOST_VALUES_OF_WALK));
    int count = Samples.BLOCKS * (int) Math.max(1, steps / stride / Samples.BLOCKS);
    List<FlatWalk> walks =
        List.of(learner.fork(run.seed().child(0)), learner.fork(run.seed().child(1)));
    double[] values =
        run.workers().map(2, i -> walks.get(i).run(count, stride)).stream()
            .flatMapToDouble(Arrays::stream)
            .toArray();
    long crossings = walks.get(0).crossings() + walks.get(1).crossings();
    Autocorrelation correlation = Autocorrelation.of(values);
    Diagnostics.Builder diagnostics =
        Diagnostics.builder()
            .value("tau_c", stride * correlation.time())
            .value("acceptance", walks.get(0).acceptance())
            .value("crossings", (double) crossings)
            .doubtIf(
                crossings < FEWEST_CROSSINGS && weights.seenCells() > 1,
                "the walk hardly crossed its range of Q: use more work, or a narrower range")
            .value("log_f", factor)
            .value("flatness", flatness(weights, values));
    Ensemble.Harvest harvest =
        new Ensemble.Harvest(
            // Whatever τ_c says, the ends are no better tied together than by their crossings.
            Samples.ofChain(
                weights,
                values,
                weights.seenCells() > 1
                    ? correlation.atLeast(values.length / (2.0 * crossings + 2))
                    : correlation),
            correlation.doubt(diagnostics).build(),
            walks.get(0).moves() + walks.get(1).moves());
    return new Reweighting(
            program,
            time,
            List.of(harvest),
            OptionalDouble.empty(),
            survey.moves() + learner.moves())
        .answer(question);
  }

  /**
   * Tilts may skip the middle of a distribution, but they find its ends, and show how far a chain
   * can get.
   */
  private static Umbrella.Survey survey(NoiseProgram program, Question question, Run run) {
    boolean tilted =
        question instanceof Question.FiniteTimePsi || question instanceof Question.RateFunction;
    return new NoiseMcmc(WindowSettings.LINEAR, OptionalInt.empty(), OptionalDouble.empty())
        .umbrella(program, question.time())
        .survey(
            question,
            tilted ? MARGIN : MARGIN / 2,
            new Run(
                run.seed().child("survey"), Math.max(1, SURVEY_SHARE * run.work()), run.workers()));
  }

  /** The visits of the emptiest cell that was ever met, over their mean. */
  private static double flatness(FlatWeights weights, double[] values) {
    double[] visits = new double[weights.cells()];
    Arrays.stream(values).forEach(q -> visits[weights.cellOf(q)]++);
    DoubleSummaryStatistics wanted =
        IntStream.range(0, visits.length)
            .filter(weights::seen)
            .mapToDouble(c -> visits[c])
            .summaryStatistics();
    return wanted.getAverage() > 0 ? wanted.getMin() / wanted.getAverage() : 0;
  }
}
