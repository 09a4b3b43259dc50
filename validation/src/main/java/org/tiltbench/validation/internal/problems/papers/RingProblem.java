package org.tiltbench.validation.internal.problems.papers;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tiltbench.reference.internal.core.WeakTilt;
import org.tiltbench.reference.internal.ring.TasepRingSolution;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.ring.Clock;
import org.tiltbench.samplers.ring.TasepRing;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.plugin.Parameter;

/** The ring of Giardinà, Kurchan and Peliti's figs. 1 and 2. */
public final class RingProblem extends ProblemEntry {
  private static final Problem.Scope SCOPE =
      new Problem.Scope(List.of(-0.5, -0.1, -0.02, 0.02, 0.1, 0.5), 1e-3);

  /** The observation time in sweeps, each of which is one discrete step for every site. */
  private static final int SWEEPS = 10;

  /** Sites that take two machine words. */
  private static final int LONG_LATTICE = 70;

  public RingProblem() {
    super(
        "tasep-ring",
        "One-way hops on a ring (Giardina et al., figs. 1 and 2). Q counts the hops.",
        new Parameter("sites", "100", "the length of the ring"),
        new Parameter("particles", "50", "how many of the sites are taken"),
        new Parameter(
            "clock", "discrete", "one random site a step (discrete), or unit rates (continuous)"),
        Parameter.auto(
            "time", "the observation time; auto is 10, times sites on the discrete clock"));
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
  public List<Problem> atLength(Profile profile) {
    return (profile == Profile.QUICK ? Stream.of(Clock.CONTINUOUS) : Stream.of(Clock.values()))
        .map(
            clock ->
                create(
                        choice()
                            .withDefaults(
                                "sites="
                                    + LONG_LATTICE
                                    + " particles="
                                    + LONG_LATTICE / 2
                                    + " clock="
                                    + Typed.nameOf(clock)))
                    .solvedBy(
                        WeakTilt.ofRing(LONG_LATTICE, LONG_LATTICE / 2, clock == Clock.DISCRETE)))
        .toList();
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    int sites = given.count("sites");
    int particles = given.count("particles");
    TasepRing ring = new TasepRing(sites, particles, given.constant("clock", Clock.class));
    boolean discrete = ring.discreteClock();
    double time = timeOf(given, "time", ring, discrete ? SWEEPS * sites : SWEEPS);
    Question.Span support =
        discrete && time < Require.MOST_BINS ? new Question.Span(0, (long) time) : null;
    return new Problem(
            choice,
            ring,
            time,
            support,
            SCOPE,
            () -> new TasepRingSolution(sites, particles, discrete))
        .with(new Trait.Bonds(sites, true));
  }
}
