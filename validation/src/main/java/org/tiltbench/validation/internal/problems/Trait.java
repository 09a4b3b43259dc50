package org.tiltbench.validation.internal.problems;

import java.util.function.Supplier;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.table.TableProcess;

/**
 * What is true of some problems only, and bears on their checks. Plans ask for these, never for a
 * name.
 */
public interface Trait {
  /** A trait that holds no value. */
  enum Mark implements Trait {
    /** Long paths with a small mean current, so that ψ_T is small beside its noise. */
    FAINT,
    /** The system's best steady bias may leave weights nearly as noisy as none at all. */
    WEAK_BIAS,
    /** A user's model, which the reference may solve for some questions and refuse for others. */
    PARTLY_SOLVED,
    /**
     * Among the whole catalogue it stays out of the quick checks, whose time is spent, and out of
     * the grid of benchmarks, whose shares of work stored baselines depend on.
     */
    ON_REQUEST,
    /** It has no exact answer, so it is only sampled. */
    UNSOLVED
  }

  /** The problem asks for the chance of this event, as a user would write it. */
  record Stated(String event) implements Trait {}

  /** An integrator runs the dynamics, and this is the exact solution of its steps. */
  record Stepped(Supplier<ExactSolution> solver) implements Trait {}

  /** The system as a table, with its states numbered as the reference numbers them. */
  record Tabulated(Supplier<TableProcess> table) implements Trait {}

  /** Q counts hops over one bond or over all, and in the long run each carries the same current. */
  record Bonds(int count, boolean allCounted) implements Trait {}

  /** Fixed biases were published for these very parameters, and reach down to this probability. */
  record PaperBiases(double depth) implements Trait {}

  /**
   * A second, plain implementation of the motion, for a system whose exact answers do not reach
   * many collisions.
   */
  interface Twin extends Trait {
    /** How far apart the two end, from each of many common starts. */
    double[] orbitGaps(Seed seed);

    /** Q of many paths of the system, from its own starts. */
    double[] own(Seed seed);

    /** The same of the plain implementation. */
    double[] plain(Seed seed);
  }

  /** Only the symmetry of ψ is known, with an affinity of 1, and ψ grows with this field. */
  record OnlySymmetry(double field) implements Trait {}
}
