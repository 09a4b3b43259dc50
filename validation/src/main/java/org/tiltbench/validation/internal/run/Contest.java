package org.tiltbench.validation.internal.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Query;

/**
 * Answers with no sampler named. In each round every sampler makes a pilot, and the best of them
 * runs afresh, so that being chosen does not flatter its error. The pilots are its witnesses.
 */
public final class Contest implements Precision.Round {
  /** What stored results call it. */
  public static final String NAME = "auto";

  /** The moves of the first round, at each λ. */
  public static final double FIRST_WORK = 3e7;

  /** What its rounds may take in all. */
  public static final double USUAL_SECONDS = 30;

  /** The settings of each estimate that say who made it, and who agreed. */
  public static final String SAMPLER = "sampler";

  public static final String CONFIRMED_BY = "confirmed_by";

  /** A sampler sits a round out if its least sizes cost more than this many shares. */
  private static final double MOST_SHARES = 3;

  /** A witness that is less precise than this agrees with anything. */
  private static final double VAGUEST = 0.3;

  /** Of a round after the first, which is large enough for small pilots to tell. */
  private static final double LATER_PILOT_SHARE = 0.25;

  private final Problem problem;
  private final TrialRunner runner;

  /** What each sampler took when it last overspent. */
  private final Map<String, Double> overspent = new HashMap<>();

  private double pilotShare = 0.5;

  public Contest(Problem problem, TrialRunner runner) {
    this.problem = problem;
    this.runner = runner;
  }

  @Override
  public List<Estimate> run(Query query, int replicas, Run run) {
    List<Sampling> field =
        Sampling.byAll(problem, query, runner).stream()
            .sorted(Comparator.comparingDouble(this::leastWork))
            .toList();
    double share = Math.max(1, run.work() * pilotShare / field.size());
    Map<Sampling, Testimony> pilots = new LinkedHashMap<>();
    for (Sampling sampling : field) {
      if (pilots.isEmpty() || leastWork(sampling) <= MOST_SHARES * share) {
        String name = sampling.sampler().name();
        Testimony.heard(sampling, new Run(run.seed().child(name), share, run.workers()))
            .ifPresent(
                pilot -> {
                  pilots.put(sampling, pilot);
                  double spent = (double) pilot.cost().work() / query.parts().size();
                  overspent.put(name, spent > MOST_SHARES * share ? spent : 0);
                });
      }
    }
    List<Testimony> others = List.copyOf(pilots.values());
    // If all refused, the likeliest one says why.
    Sampling winner =
        pilots.isEmpty()
            ? Collections.max(field, Comparator.comparingInt(Sampling::standing))
            : Collections.min(
                    pilots.entrySet(),
                    Comparator.comparing(
                        pilot -> Merit.of(pilot.getValue(), others), Merit.BEST_FIRST))
                .getKey();
    Testimony answer =
        Testimony.of(
            winner,
            winner.run(
                replicas,
                new Run(run.seed(), Math.max(1, run.work() * (1 - pilotShare)), run.workers())));
    pilotShare = LATER_PILOT_SHARE;
    return query.consistent(answer.against(others)).stream()
        .map(
            one ->
                Testimony.amended(
                    one,
                    one.diagnostics().toBuilder()
                        .setting(SAMPLER, answer.sampler())
                        .setting(CONFIRMED_BY, confirmer(one, answer.sampler(), others))
                        .build(),
                    Testimony.costAt(others, one.at())))
        .toList();
  }

  private double leastWork(Sampling sampling) {
    return Math.max(sampling.leastWork(), overspent.getOrDefault(sampling.sampler().name(), 0.0));
  }

  private static String confirmer(Estimate estimate, String winner, List<Testimony> pilots) {
    return pilots.stream()
        .filter(pilot -> !pilot.sampler().equals(winner) && pilot.agreement(estimate) <= VAGUEST)
        .min(Comparator.comparingDouble(pilot -> pilot.agreement(estimate)))
        .map(Testimony::sampler)
        .orElse("none");
  }

  /**
   * How good a pilot is.
   *
   * @param sound its points that are reliable, and that no other pilot contradicts
   * @param logCost the mean over those of ln(work × squared relative error)
   */
  private record Merit(int sound, double logCost, int standing) {
    static final Comparator<Merit> BEST_FIRST =
        Comparator.comparingInt((Merit merit) -> -merit.sound)
            .thenComparingDouble(Merit::logCost)
            .thenComparingInt(merit -> -merit.standing);

    static Merit of(Testimony pilot, List<Testimony> all) {
      List<Estimate> sound = pilot.against(all).stream().filter(Estimate::reliable).toList();
      return new Merit(
          sound.size(),
          sound.stream()
              .mapToDouble(
                  one ->
                      Math.log(
                          (1.0 + one.cost().work())
                              * (1e-20 + Math.pow(Precision.of(pilot.query(), one), 2))))
              .average()
              .orElse(0),
          pilot.standing());
    }
  }
}
