package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.Set;
import org.tiltbench.reference.internal.TasepRingSolution;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.ring.Clock;
import org.tiltbench.samplers.ring.TasepRing;

/** The ring of Giardinà, Kurchan and Peliti's figs. 1 and 2. */
final class RingProblem implements ProblemEntry {
  private static final Problem.Scope SCOPE =
      new Problem.Scope(List.of(-0.5, -0.1, -0.02, 0.02, 0.1, 0.5), 1e-3);

  /** The observation time in sweeps, each of which is one discrete step for every site. */
  private static final int SWEEPS = 10;

  @Override
  public String name() {
    return "tasep-ring";
  }

  @Override
  public String summary() {
    return "One-way hops on a ring (Giardina et al., figs. 1 and 2). Q counts the hops.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("sites", "100", "the length of the ring"),
        new Parameter("particles", "50", "how many of the sites are taken"),
        new Parameter(
            "clock", "discrete", "one random site a step (discrete), or unit rates (continuous)"),
        new Parameter(
            "time",
            Parameter.AUTO,
            "the observation time; auto is 10, times sites on the discrete clock"));
  }

  @Override
  public String timeParameter() {
    return "time";
  }

  /** A large ring has an exact ψ alone, and no allowance can be derived from that. */
  @Override
  public List<Choice> validated(Choice choice, Profile profile) {
    Set<String> changed = choice.changes().keySet();
    if (changed.contains("sites") || changed.contains("particles")) {
      return List.of(choice);
    }
    Choice small = choice.with("sites", "10").with("particles", "5");
    return profile == Profile.QUICK || changed.contains("clock")
        ? List.of(small)
        : List.of(small, small.with("particles", "3").with("clock", "continuous"));
  }

  @Override
  public Problem create(Choice choice) {
    Arguments given = new Arguments(choice, parameters());
    int sites = given.count("sites");
    int particles = given.count("particles");
    TasepRing ring = new TasepRing(sites, particles, given.constant("clock", Clock.class));
    boolean discrete = ring.discreteClock();
    double time = given.optionalNumber("time").orElse(discrete ? SWEEPS * sites : SWEEPS);
    Require.time("time", time);
    Clocks.requireReadable(ring, "time", time);
    Question.Span support =
        discrete && time < Require.MOST_BINS ? new Question.Span(0, (long) time) : null;
    return new Problem(
        choice,
        ring,
        time,
        support,
        SCOPE,
        new Lazy<>(() -> new TasepRingSolution(sites, particles, discrete)));
  }
}
