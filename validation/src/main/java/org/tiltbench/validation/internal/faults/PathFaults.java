package org.tiltbench.validation.internal.faults;

import java.util.function.UnaryOperator;
import org.apache.commons.rng.sampling.ArraySampler;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.paths.PathSettings;
import org.tiltbench.samplers.paths.internal.Move;
import org.tiltbench.samplers.paths.internal.PathChain;
import org.tiltbench.samplers.windows.internal.Ensemble;
import org.tiltbench.samplers.windows.internal.Umbrella;
import org.tiltbench.samplers.windows.internal.Window;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;

/** Path sampling with one part replaced. */
final class PathFaults {
  private PathFaults() {}

  /**
   * Ray, Chan and Limmer's moves as printed: forward shots, and shifts that drop the path's head
   * and extend its end (their eq. 20). The reverse of such a shift is never proposed.
   */
  static Move printed(Move move) {
    int length = move.to() - move.from();
    int segments = move.segments();
    return move.kind() == Move.Kind.FORWARD_SHOT || move.kind() == Move.Kind.BACKWARD_SHOT
        ? new Move(Move.Kind.FORWARD_SHOT, segments, segments - length, segments, 0, 0, 0)
        : new Move(Move.Kind.SHIFT, segments, segments - length, segments, length, length, 0);
  }

  static Driver forwardOnly(Problem problem, Choice unused) {
    return driver(problem, PathFaults::printed, UnaryOperator.identity());
  }

  /** Shuffling a chain's values leaves every estimate, and gives the errors of independent ones. */
  static Driver shuffled(Problem problem, Choice unused) {
    return driver(problem, UnaryOperator.identity(), chain -> new Shuffled(chain, new Seed(0)));
  }

  private static Driver driver(
      Problem problem, UnaryOperator<Move> rule, UnaryOperator<Ensemble> damage) {
    MarkovSystem system = (MarkovSystem) problem.model();
    PathSettings settings = PathSettings.AUTOMATIC;
    Umbrella umbrella =
        new Umbrella(
            system,
            problem.time(),
            settings.windows(),
            seed -> damage.apply(PathChain.natural(system, problem.time(), settings, rule, seed)));
    return (question, run) -> Finding.timed(run, own -> umbrella.answer(question, own));
  }

  private record Shuffled(Ensemble chain, Seed seed) implements Ensemble {
    @Override
    public Ensemble neighbour(Window window, Seed own) {
      return new Shuffled(chain.neighbour(window, own), own.child("shuffle"));
    }

    @Override
    public Glimpse explore(double work, Workers workers) {
      return chain.explore(work, workers);
    }

    @Override
    public Harvest sample(double work, int mostValues, Workers workers) {
      Harvest harvest = chain.sample(work, mostValues, workers);
      ArraySampler.shuffle(seed.stream(), harvest.samples().values());
      return harvest;
    }
  }
}
