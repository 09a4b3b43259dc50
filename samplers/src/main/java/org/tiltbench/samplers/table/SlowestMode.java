package org.tiltbench.samplers.table;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.Seed;

/** How long a chain remembers, from the decay of a random function of its state. */
final class SlowestMode {
  private static final double MOST_PRODUCTS = 1e8;

  /** Of the variance. What is left by then is the slowest mode. */
  private static final double DECAYED = 1e-10;

  private SlowestMode() {}

  static double time(Links links, Occupation occupation) {
    double[] escape = links.escapes(links.rate);
    double clock = 1.5 * StatUtils.max(escape);
    double[] values = new Seed(0).stream().doubles(links.states()).toArray();
    double first = variance(values, occupation);
    double before = first;
    double time = 1 / occupation.mean(escape);
    for (long steps = 2;
        before > DECAYED * first
            && (steps <= 32 || steps * (double) links.to.length < MOST_PRODUCTS);
        steps += steps / 2) {
      for (long step = 0; step < steps; step++) {
        values = advanced(links, values, clock);
      }
      double after = variance(values, occupation);
      if (after > 1e-25 * first) {
        time = 2 * steps / clock / Math.max(1e-15, Math.log(before / after));
      }
      before = after;
    }
    return Math.max(time, links.discrete ? 1 : 0.25 / occupation.mean(escape));
  }

  private static double[] advanced(Links links, double[] values, double clock) {
    double[] next = new double[values.length];
    for (int state = 0; state < values.length; state++) {
      double drift = 0;
      for (int link = links.start[state]; link < links.start[state + 1]; link++) {
        drift += links.rate[link] * (values[links.to[link]] - values[state]);
      }
      next[state] = values[state] + drift / clock;
    }
    return next;
  }

  private static double variance(double[] values, Occupation occupation) {
    double mean = occupation.mean(values);
    return occupation.mean(
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).toArray());
  }
}
