package org.tiltbench.validation.internal.problems.papers;

import java.util.List;
import java.util.Optional;
import org.tiltbench.reference.internal.brownian.BrownianRingSolution;
import org.tiltbench.samplers.brownian.BrownianRing;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.plugin.Parameter;

/** The driven Brownian particle of Ray, Chan and Limmer's figs. 3 and 4. */
public final class BrownianProblem extends ProblemEntry {
  private static final Problem.Scope SCOPE =
      new Problem.Scope(List.of(-1.5, -0.5, -0.2, 0.1, 0.25, 1.0), 1e-4);

  public BrownianProblem() {
    super(
        "brownian-ring",
        "A driven particle in a periodic potential (Ray et al., figs. 3 and 4). Q is the entropy produced.",
        Parameter.of("amplitude", 2, "of the potential, amplitude cos(2 pi x)"),
        Parameter.of("temperature", 1, "of the bath"),
        Parameter.of("drive", 0.8, "the force, over the potential's steepest slope"),
        Parameter.of("step", 0.001, "of the integrator"),
        BIN,
        time(2));
  }

  /** A tenth of the time is still eight relaxation times. */
  @Override
  public List<Choice> validated(Choice choice, Profile profile) {
    return List.of(choice.withDefaults("bin=5 time=0.1"));
  }

  @Override
  public Optional<Choice> fullSize(Choice choice) {
    return Optional.of(choice.withDefaults("bin=20"));
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    BrownianRing ring =
        new BrownianRing(
            given.number("amplitude"),
            given.number("temperature"),
            given.number("drive"),
            given.number("step"),
            given.number("bin"));
    Lazy<BrownianRingSolution> solver =
        new Lazy<>(
            () ->
                new BrownianRingSolution(
                    ring.amplitude(), ring.temperature(), ring.drive(), ring.bin()));
    return new Problem(choice, ring, given.time("time"), null, SCOPE, solver::get)
        .with(
            new Trait.Stepped(new Lazy<>(() -> solver.get().stepped(ring.step()))),
            Trait.Mark.FAINT,
            Trait.Mark.WEAK_BIAS);
  }
}
