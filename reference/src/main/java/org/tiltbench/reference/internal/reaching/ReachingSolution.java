package org.tiltbench.reference.internal.reaching;

import java.util.function.Supplier;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.numerics.Lazy;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * The chance of an event of any chain whose states before the event can be listed. It is worked out
 * when first asked for.
 */
public final class ReachingSolution implements ExactSolution.Reaching {
  private final Lazy<Bounded> logChance;

  public ReachingSolution(Supplier<Bounded> logChance) {
    this.logChance = new Lazy<>(logChance);
  }

  /** The time is infinite if there is no limit. */
  public static Bounded solve(OpenStates states, boolean discrete, double time) {
    Bounded found =
        states.size == 0
            ? new Bounded(Math.log(states.initial[states.reached]), 0)
            : Double.isInfinite(time)
                ? Absorption.logChance(states)
                : new Deadline(states, discrete, time).logChance();
    return found.value() == Logs.ZERO ? new Bounded(Logs.ZERO, 0) : found;
  }

  @Override
  public Bounded logChance() {
    return logChance.get();
  }

  @Override
  public String lack(Class<? extends ExactSolution> part) {
    return "this problem states an event, and has no other quantity";
  }
}
