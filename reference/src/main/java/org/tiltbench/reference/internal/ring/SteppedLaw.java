package org.tiltbench.reference.internal.ring;

import java.util.Arrays;
import java.util.function.Supplier;
import org.tiltbench.reference.internal.chains.JointLaw;
import org.tiltbench.reference.internal.chains.JumpProcess;
import org.tiltbench.reference.internal.chains.Uniformisation;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.eigenvalues.StationaryLaw;
import org.tiltbench.reference.internal.finite.Histogram;
import org.tiltbench.reference.internal.numerics.Logs;

/** The whole law of the hops on a ring after a number of steps of the discrete clock. */
final class SteppedLaw {
  private SteppedLaw() {}

  static Histogram histogram(
      JumpProcess process, int sites, Supplier<StationaryLaw> stationary, double steps) {
    if (steps * steps / 2 * JointLaw.costPerColumn(process) > Uniformisation.BUDGET) {
      throw new NoExactAnswerException(
          "the exact distribution is past the cost limit; try fewer sites or a shorter time");
    }
    StationaryLaw start = stationary.get();
    JointLaw law = new JointLaw(process, sites, start.probability());
    // Cells do underflow within the columns of least Q. They hold paths that have waited outside
    // the jam all along, which those that waited inside it outweigh at every later step too.
    for (int n = 0; n < steps; n++) {
      law.tick();
    }
    double[] logP = new double[law.width()];
    Arrays.setAll(logP, law::logMass);
    double rounding = 3 * steps * process.generator.rounding + Logs.EPSILON * process.states();
    return new Histogram(0, logP, Logs.ZERO, start.error() + rounding, 4 * Logs.EPSILON);
  }
}
