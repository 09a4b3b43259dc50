package org.tiltbench.samplers.reaching.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Require;

/**
 * Adaptive multilevel splitting, in the form that Bréhier, Gazeau, Goudenège, Lelièvre and Rousset
 * prove unbiased. Each round kills every path whose highest level is at most that of the k-th
 * lowest, ties included, and branches survivors where they first passed it. The level is the
 * user's, or else the committor between cells, which under a time limit falls as the time runs out.
 */
public class Splitting extends PassageSampler {
  /** A round kills at least one path in so many. */
  private static final int KILLED_ONE_IN = 5;

  private static final int POPULATIONS = 64;
  private static final int FEWEST_PATHS = 32;
  private static final int MOST_PATHS = 1_000_000;
  private static final double MOST_INTS = 2e7;

  /** Fewer effective populations leave their scatter too uncertain. */
  private static final double FEWEST_EFFECTIVE = 12;

  /** A level that never ends would never let a population end. */
  private static final int MOST_ROUNDS = 20_000;

  private final OptionalInt paths;
  private final int mostCells;

  /** Where a path first rose to a level, and where it had risen before. */
  private static final class Peak {
    final double level;
    final int[] state;
    final double time;
    @Nullable Peak earlier;

    Peak(double level, int[] state, double time, @Nullable Peak earlier) {
      this.level = level;
      this.state = state;
      this.time = time;
      this.earlier = earlier;
    }
  }

  private interface Level {
    /** NaN where it is unknown, and minus infinity where the event is impossible. */
    double of(Journey journey);
  }

  public Splitting(OptionalInt paths, int mostCells) {
    paths.ifPresent(count -> Require.within("paths", count, 2, MOST_PATHS));
    this.paths = paths;
    this.mostCells = requireCells(mostCells);
  }

  /**
   * How many paths a round kills, given their highest levels in rising order and the fewest that it
   * must.
   */
  protected int killed(double[] levels, int fewest) {
    int killed = fewest;
    while (killed < levels.length && levels[killed] == levels[fewest - 1]) {
      killed++;
    }
    return killed;
  }

  @Override
  final Finding chance(Passage passage, Run run) {
    Journey mapper = mapper(passage, run);
    Diagnostics.Builder diagnostics = Diagnostics.builder();
    Level level =
        journey ->
            Math.max(
                -Double.MAX_VALUE,
                Math.min(passage.progress(journey.cursor.state()), Double.MAX_VALUE));
    if (!passage.hasLevel()) {
      Committor committor = CrossEntropy.learn(passage, mostCells, mapper, 0.6 * run.work());
      diagnostics = describe(committor.cells);
      // A map that never met the goal has no levels.
      level =
          !committor.cells.seesGoal() && !committor.cells.fine
              ? level
              : journey -> {
                journey.work += committor.cells.lookUp;
                double chance = committor.at(journey.cursor.state(), committor.stage(journey.time));
                return chance == 0 ? Double.NEGATIVE_INFINITY : chance;
              };
    }
    Level chosen = level;
    double work = Math.max(run.work() / 2, run.work() - mapper.work);
    int count = paths.isPresent() ? paths.getAsInt() : affordable(chosen, mapper, work);
    Tally tally =
        Tally.of(
            passage,
            journey -> () -> population(count, chosen, journey),
            OptionalLong.empty(),
            work,
            run);
    diagnostics.setting("paths", count).setting("populations", tally.runs());
    if (tally.seen()) {
      diagnostics
          .value("effective_populations", tally.weights.effectiveSize())
          .doubtIf(
              tally.weights.effectiveSize()
                      < Math.max(FEWEST_EFFECTIVE, Math.sqrt((double) tally.runs()))
                  || tally.weights.largestShare() > 0.15,
              "a few populations carry the estimate: use more work, another level, or cross-entropy");
    }
    return tally.finding(diagnostics, mapper.work, bounding(passage, run));
  }

  /** By pilots, which grow while they die out, since those that die show too low a cost. */
  private int affordable(Level level, Journey pilot, double work) {
    double most = Math.min(MOST_PATHS, MOST_INTS / (8 + pilot.cursor.state().length));
    for (int count = FEWEST_PATHS; ; count *= 4) {
      double before = pilot.work;
      boolean survived = population(count, level, pilot) > Double.NEGATIVE_INFINITY;
      double affordable = Math.min(most, work / POPULATIONS / ((pilot.work - before) / count));
      if (survived || affordable < 4 * count) {
        return (int) Math.max(FEWEST_PATHS, affordable);
      }
    }
  }

  /** ln of its estimate. */
  private double population(int count, Level level, Journey journey) {
    Peak[] tops = new Peak[count];
    long cuts = journey.cuts;
    for (int i = 0; i < count && journey.cuts == cuts; i++) {
      Passage.Fate fate = journey.begin();
      tops[i] =
          follow(
              fate,
              new Peak(Double.NEGATIVE_INFINITY, journey.cursor.state().clone(), 0, null),
              level,
              journey);
    }
    double log = 0;
    int fewest = Math.max(1, count / KILLED_ONE_IN);
    for (int round = 0; journey.cuts == cuts; round++) {
      Arrays.sort(tops, Comparator.comparingDouble(top -> top.level));
      journey.work += count;
      double[] levels = Arrays.stream(tops).mapToDouble(top -> top.level).toArray();
      if (levels[fewest - 1] == Double.POSITIVE_INFINITY) {
        return log
            + Math.log(
                (double)
                        Arrays.stream(levels).filter(top -> top == Double.POSITIVE_INFINITY).count()
                    / count);
      }
      int killed = killed(levels, fewest);
      if (killed == count) {
        break;
      }
      log += Math.log1p(-(double) killed / count);
      journey.cuts += round == MOST_ROUNDS ? 1 : 0;
      for (int i = 0; i < killed && journey.cuts == cuts; i++) {
        Peak branch = tops[killed + journey.random.nextInt(count - killed)];
        while (branch.earlier != null && branch.earlier.level > levels[fewest - 1]) {
          branch = branch.earlier;
        }
        // No later round looks back past this one's level.
        branch.earlier = null;
        tops[i] =
            branch.level == Double.POSITIVE_INFINITY
                ? branch
                : follow(journey.resume(branch.state, branch.time), branch, level, journey);
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** To its end, and gives its last peak. */
  private static Peak follow(Passage.Fate first, Peak origin, Level level, Journey journey) {
    Peak top = origin;
    for (Passage.Fate fate = first; fate != Passage.Fate.LOST; fate = journey.step()) {
      if (fate == Passage.Fate.REACHED) {
        return new Peak(Double.POSITIVE_INFINITY, top.state, journey.time, top);
      }
      double now = level.of(journey);
      if (now == Double.NEGATIVE_INFINITY) {
        break;
      }
      top =
          now > top.level ? new Peak(now, journey.cursor.state().clone(), journey.time, top) : top;
    }
    return top;
  }
}
