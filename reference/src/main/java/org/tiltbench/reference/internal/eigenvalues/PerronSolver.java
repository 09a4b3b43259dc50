package org.tiltbench.reference.internal.eigenvalues;

import java.util.List;
import java.util.Optional;
import org.tiltbench.reference.internal.numerics.Lazy;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/** Chooses among the methods for the matrices of one chain, and limits the work of each. */
public final class PerronSolver {
  /** Any chain of this size can be eliminated, even a dense one. */
  private static final int SMALL = 1024;

  private static final double MAX_ELIMINATION = 4e8;

  /** Present if elimination costs no more than a few steps of any other method. */
  private final Lazy<Optional<EliminationOrder>> cheap;

  private final Lazy<Optional<EliminationOrder>> affordable;
  private final boolean small;

  /** Multiplications for each method. Counting seconds would not be reproducible. */
  private final double budget;

  /** The same for the further vectors that one question needs beside the leading one. */
  private final double furtherBudget;

  private PerronSolver(
      MetzlerMatrix generator, boolean anyShape, double budget, double furtherBudget) {
    this.furtherBudget = furtherBudget;
    this.budget = budget;
    small = generator.size() <= SMALL;
    double little = 1e5 + 20.0 * generator.cost();
    cheap = new Lazy<>(() -> anyShape ? MinimumDegree.order(generator, little) : Optional.empty());
    affordable =
        new Lazy<>(
            () ->
                anyShape || small
                    ? MinimumDegree.order(generator, MAX_ELIMINATION)
                    : Optional.empty());
  }

  /** For the configurations of many particles, which are too well linked to eliminate if many. */
  public static PerronSolver forLattice(MetzlerMatrix generator) {
    double budget = Math.max(5e9, 1e4 * generator.cost());
    return new PerronSolver(generator, false, budget, budget);
  }

  /**
   * For a chain of unknown shape, whose every question must end within seconds unless it has
   * millions of transitions.
   */
  public static PerronSolver forTable(MetzlerMatrix generator) {
    return new PerronSolver(
        generator,
        true,
        Math.max(1.5e9, 2000.0 * generator.cost()),
        Math.max(5e8, 250.0 * generator.cost()));
  }

  /** An order in which one elimination is quick. */
  Optional<EliminationOrder> quickOrder() {
    return cheap.get().or(() -> small ? affordable.get() : Optional.empty());
  }

  /** An order in which one elimination is within the budget. */
  Optional<EliminationOrder> anyOrder() {
    return cheap.get().or(affordable::get);
  }

  public Perron solve(MetzlerMatrix matrix, List<WideVector> guesses) {
    return solve(matrix, guesses, budget);
  }

  public Perron solveFurther(MetzlerMatrix matrix, List<WideVector> guesses) {
    return solve(matrix, guesses, furtherBudget);
  }

  /** Tries the fastest method first, and the more robust ones only where it fails. */
  private Perron solve(MetzlerMatrix matrix, List<WideVector> guesses, double budget) {
    TrialVector start = Perron.bestOf(matrix, guesses);
    TrialVector best = start;
    if (!best.converged() && cheap.get().isPresent()) {
      best = InverseIteration.improve(cheap.get().get(), matrix, best, budget);
    }
    best = PolicyIteration.improve(matrix, best, budget);
    if (!best.converged() && cheap.get().isEmpty() && affordable.get().isPresent()) {
      best = InverseIteration.improve(affordable.get().get(), matrix, best, budget);
    }
    if (!best.converged()) {
      best = PolicyIteration.improve(matrix, Relaxation.improve(matrix, best, budget), budget);
    }
    return Perron.of(start, best);
  }
}
