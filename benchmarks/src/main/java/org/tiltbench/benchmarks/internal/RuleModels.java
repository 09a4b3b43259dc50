package org.tiltbench.benchmarks.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.tables.ModelFiles;

/** The files of rules that the benchmarks of speed run. */
final class RuleModels {
  /** The same process as sep-boundary. */
  private static final String EXCLUSION =
      """
      param sites = 8
      chain sites
      states 0 1
      start 1 0
      bulk  1 0 -> 0 1 rate 0.5 q 1
      bulk  0 1 -> 1 0 rate 0.5 q -1
      left  0 -> 1     rate 0.9 q 1
      left  1 -> 0     rate 0.1 q -1
      right 0 -> 1     rate 0.1 q -1
      right 1 -> 0     rate 0.9 q 1
      """;

  private static final String WORKSHOP =
      """
      ctmc
      module store
        parts : [0..20];
        [] parts < 20 -> 3 : (parts' = parts + 1);
        [load] parts > 0 -> 0.5 * parts : (parts' = parts - 1);
      endmodule
      module lathe
        busy : bool;
        broken : bool;
        [load] !busy & !broken -> 2 : (busy' = true);
        [finish] busy & !broken -> 5 : (busy' = false);
        [] !broken -> 0.1 : (broken' = true);
        [] broken -> 1 : (broken' = false);
      endmodule
      module shelf
        done : [0..10];
        [finish] done < 10 -> (done' = done + 1);
        [ship] done > 0 -> 0.8 * done : (done' = done - 1);
      endmodule
      rewards "shipped"
        [ship] true : 1;
      endrewards
      """;

  private RuleModels() {}

  static Problem exclusion(int sites) {
    return problem("bundled-exclusion.lattice", EXCLUSION, " sites=" + sites);
  }

  /** Three modules that synchronise on two actions. */
  static Problem workshop() {
    return problem("bundled-workshop.prism", WORKSHOP, "");
  }

  private static Problem problem(String name, String text, String changes) {
    ModelFiles.supply(name, text);
    return Catalogue.problem(Choice.parse(name + changes));
  }

  /** What a programmer would write for the workshop. It gives the jumps in this time. */
  static long workshopByHand(double time, UniformRandomProvider random, double[] shipped) {
    ContinuousSampler waits = ZigguratSampler.Exponential.of(random);
    int parts = 0;
    int done = 0;
    boolean busy = false;
    boolean broken = false;
    double left = time;
    for (long jumps = 0; ; jumps++) {
      double arrive = parts < 20 ? 3 : 0;
      double load = arrive + (busy || broken ? 0 : parts);
      double finish = load + (busy && !broken && done < 10 ? 5 : 0);
      double ship = finish + 0.8 * done;
      double total = ship + (broken ? 1 : 0.1);
      left -= waits.sample() / total;
      if (left < 0) {
        return jumps;
      }
      double level = total * random.nextDouble();
      if (level < arrive) {
        parts++;
      } else if (level < load) {
        parts--;
        busy = true;
      } else if (level < finish) {
        busy = false;
        done++;
      } else if (level < ship) {
        done--;
        shipped[0]++;
      } else {
        broken = !broken;
      }
    }
  }
}
