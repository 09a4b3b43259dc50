package org.tiltbench.results.internal.costs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The samplers on one question at one budget, the cheapest first. */
public record Standings(List<Contender> all) {
  /** Fewer trials do not show that a sampler flags most of them, or is often wrong. */
  private static final int TRIALS_TO_DISMISS = 4;

  /** With fewer, the leader's own cost could be ten times what it seems, and nobody is beaten. */
  private static final int TRIALS_TO_LEAD = 8;

  public Standings {
    all =
        all.stream()
            .sorted(Comparator.comparingDouble(one -> one.exact() ? 0 : one.cost().mean()))
            .toList();
  }

  public List<Contender> trusted() {
    return all.stream().filter(Contender::trusted).toList();
  }

  public Optional<Contender> leader() {
    return trusted().stream().findFirst();
  }

  /** The trusted samplers that the leader does not beat, itself among them. */
  public List<Contender> best() {
    List<Contender> trusted = trusted();
    return trusted.stream()
        .filter(one -> one.equals(trusted.get(0)) || !trusted.get(0).beats(one))
        .toList();
  }

  /**
   * The sampler whose further trials would tell most, unless the ranking is settled or those that
   * it hangs on have had the most that they may.
   */
  public Optional<Contender> open(int mostTrials) {
    Optional<Contender> leader = leader();
    Optional<Contender> unproven =
        leader.filter(
            one ->
                one.trials()
                    < Math.min(mostTrials, one.exact() ? TRIALS_TO_DISMISS : TRIALS_TO_LEAD));
    if (unproven.isPresent()) {
      return unproven;
    }
    List<Contender> rivals =
        all.stream()
            .filter(one -> one.trusted() || one.trials() < TRIALS_TO_DISMISS)
            .filter(
                one ->
                    leader
                        .map(first -> !first.equals(one) && !first.exact() && !first.beats(one))
                        .orElse(true))
            .toList();
    return Stream.concat(rivals.stream(), leader.filter(unused -> !rivals.isEmpty()).stream())
        .filter(one -> one.trials() < mostTrials)
        .min(Comparator.comparingInt(Contender::trials))
        .or(
            () ->
                runnerUp()
                    .filter(one -> mostTrials > TRIALS_TO_LEAD && one.trials() < TRIALS_TO_LEAD));
  }

  /**
   * Where there is room it gets as many trials as the leader, since it sets the factor that is
   * quoted.
   */
  private Optional<Contender> runnerUp() {
    return leader()
        .filter(first -> !first.exact())
        .flatMap(unused -> trusted().stream().skip(1).findFirst());
  }
}
