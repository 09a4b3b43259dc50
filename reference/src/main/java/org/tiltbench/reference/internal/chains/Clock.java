package org.tiltbench.reference.internal.chains;

import org.tiltbench.reference.internal.core.Enclosure;
import org.tiltbench.reference.internal.eigenvalues.Perron;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/** What a process with generator M does in time T: exp(T·M), or the T-th power of a step. */
public interface Clock {
  /** Refuses a duration that this clock cannot measure. */
  void checkDuration(String name, double duration);

  /** The growth per unit of time of a vector that the generator multiplies by this number. */
  Enclosure rate(Enclosure eigenvalue);

  /** (1/T) ln ⟨left, right evolved for the time T⟩. */
  Enclosure growthRate(
      MetzlerMatrix generator, Perron perron, double time, WideVector left, WideVector right);
}
