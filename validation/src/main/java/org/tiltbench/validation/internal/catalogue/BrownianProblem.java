package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.Optional;
import org.tiltbench.reference.internal.BrownianRingSolution;
import org.tiltbench.samplers.brownian.BrownianRing;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Require;

/** The driven Brownian particle of Ray, Chan and Limmer's figs. 3 and 4. */
final class BrownianProblem implements ProblemEntry {
  private static final Problem.Scope SCOPE =
      new Problem.Scope(List.of(-1.5, -0.5, -0.2, 0.1, 0.25, 1.0), 1e-4);

  @Override
  public String name() {
    return "brownian-ring";
  }

  @Override
  public String summary() {
    return "A driven particle in a periodic potential (Ray et al., figs. 3 and 4). Q is the entropy produced.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("amplitude", 2, "of the potential, amplitude cos(2 pi x)"),
        Parameter.of("temperature", 1, "of the bath"),
        Parameter.of("drive", 0.8, "the force, over the potential's steepest slope"),
        Parameter.of("step", 0.001, "of the integrator"),
        Parameter.BIN,
        Parameter.of("time", 2, "the observation time"));
  }

  @Override
  public String timeParameter() {
    return "time";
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
  public Problem create(Choice choice) {
    Arguments given = new Arguments(choice, parameters());
    BrownianRing ring =
        new BrownianRing(
            given.number("amplitude"),
            given.number("temperature"),
            given.number("drive"),
            given.number("step"),
            given.number("bin"));
    Require.time("time", given.number("time"));
    Lazy<BrownianRingSolution> solver =
        new Lazy<>(
            () ->
                new BrownianRingSolution(
                    ring.amplitude(), ring.temperature(), ring.drive(), ring.bin()));
    return new Problem(
        choice,
        ring,
        given.number("time"),
        null,
        SCOPE,
        solver::get,
        Optional.of(new Lazy<>(() -> solver.get().stepped(ring.step()))));
  }
}
