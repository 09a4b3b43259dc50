package org.tiltbench.reference.internal.mrsos;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * Without coupling the surface moves on its own, and the spins are fair coins given their number N.
 * Each N has its own scale, since the rarest are far below the smallest double.
 */
final class FreeSpins {
  private final Growth growth;
  private final Surfaces surfaces;
  private double[] law = {1};
  private double[] logScales = {0};

  private FreeSpins(Growth growth, int attempts) {
    this.growth = growth;
    surfaces = new Surfaces(growth.width(), attempts);
  }

  static double[][] logLaw(Growth growth, int attempts) {
    FreeSpins equation = new FreeSpins(growth, attempts);
    for (int attempt = 0; attempt < attempts; attempt++) {
      equation.attempt();
    }
    double[] logFactorials = new double[attempts + 1];
    Arrays.setAll(logFactorials, n -> Gamma.logGamma(n + 1));
    double[][] joint = new double[attempts + 1][];
    for (int spins = 0; spins <= attempts; spins++) {
      joint[spins] = new double[spins + 1];
      for (int up = 0; up <= spins; up++) {
        double logChoices = logFactorials[spins] - (logFactorials[up] + logFactorials[spins - up]);
        joint[spins][up] = equation.logScales[spins] + logChoices - spins * Logs.LN2;
      }
    }
    return joint;
  }

  /** Leaves the surfaces of each N summing to 1, so that logScales is ln P(N). */
  private void attempt() {
    int levels = logScales.length + 1;
    double[] next = new double[surfaces.below(levels)];
    double[] scales = new double[levels];
    Arrays.setAll(scales, n -> Math.max(logScale(n), Math.max(logScale(n - 1), logScale(n + 1))));
    for (int spins = 0; spins < logScales.length; spins++) {
      spread(spins, scales, next);
    }
    for (int spins = 0; spins < levels; spins++) {
      double sum = Arrays.stream(next, surfaces.below(spins), surfaces.below(spins + 1)).sum();
      for (int i = surfaces.below(spins); i < surfaces.below(spins + 1); i++) {
        next[i] /= sum;
      }
      scales[spins] += Math.log(sum);
    }
    law = next;
    logScales = scales;
  }

  private double logScale(int spins) {
    return spins >= 0 && spins < logScales.length ? logScales[spins] : Logs.ZERO;
  }

  private void spread(int spins, double[] scales, double[] next) {
    double mu = growth.mu();
    double log = logScales[spins] - Math.log(2 * growth.width());
    double up = Growth.acceptance(-mu) * Math.exp(log - scales[spins + 1]);
    double down = spins == 0 ? 0 : Growth.acceptance(mu) * Math.exp(log - scales[spins - 1]);
    double same = Math.exp(log - scales[spins]);
    double notUp = Growth.rejection(-mu);
    double notDown = Growth.rejection(mu);
    for (int i = surfaces.below(spins); i < surfaces.below(spins + 1); i++) {
      double stay = 0;
      for (int column = 0; column < growth.width(); column++) {
        int grown = surfaces.grown(i, column);
        int shrunk = surfaces.shrunk(i, column);
        if (grown != Surfaces.REFUSED) {
          next[grown] += up * law[i];
        }
        if (shrunk != Surfaces.REFUSED) {
          next[shrunk] += down * law[i];
        }
        stay +=
            (grown == Surfaces.REFUSED ? 1 : notUp) + (shrunk == Surfaces.REFUSED ? 1 : notDown);
      }
      next[i] += stay * same * law[i];
    }
  }
}
