package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.stream.Stream;
import org.tiltbench.reference.internal.RateTableSolution;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.table.TableProcess;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.validation.internal.tables.Chain;

/** What users' own Markov chains have in common: their defaults follow from their rates. */
abstract class ChainProblem implements ProblemEntry {
  static final Parameter BIN =
      new Parameter(
          "bin",
          Parameter.AUTO,
          "the spacing of a distribution's values; auto is 1, or a common divisor of q");
  static final Parameter TIME =
      new Parameter("time", Parameter.AUTO, "the observation time; auto is about 60 jumps");

  private static final double JUMPS = 60;
  private static final double DEPTH = 1e-3;

  /** Of λ times the largest q, however strong the drive. */
  private static final double STRONGEST_TILT = 30;

  @Override
  public String timeParameter() {
    return "time";
  }

  static Problem problem(Choice choice, Arguments given, Chain chain) {
    double bin = given.optionalNumber("bin").orElseGet(chain::spacing);
    List<Transition> jumps = chain.transitions();
    double[] dwell = chain.dwell().stream().mapToDouble(gain -> gain).toArray();
    TableProcess process = new TableProcess(jumps, dwell, chain.discrete(), bin);
    RateTableSolution solution =
        new RateTableSolution(
            dwell.length,
            jumps.stream().mapToInt(Transition::from).toArray(),
            jumps.stream().mapToInt(Transition::to).toArray(),
            jumps.stream().mapToDouble(Transition::rate).toArray(),
            jumps.stream().mapToDouble(Transition::q).toArray(),
            dwell,
            chain.discrete(),
            bin);
    return new Problem(
        choice,
        process,
        time(given, process, chain.usualRate()),
        null,
        scope(chain.largestIncrement(), solution.affinity().orElse(0)),
        () -> solution);
  }

  static double time(Arguments given, Model model, double rate) {
    double time =
        given
            .optionalNumber("time")
            .orElseGet(() -> Math.max(1e-12, Math.min(1e12, Digits.two(JUMPS / rate))));
    Require.time("time", time);
    Clocks.requireReadable(model, "time", time);
    return time;
  }

  /** From a unit of tilt below the lower zero of ψ to a unit above the upper one. */
  static Problem.Scope scope(double increment, double affinity) {
    double unit = increment > 0 ? 1 / increment : 1;
    double furthest = Math.min(Require.LARGEST_TILT / 4, STRONGEST_TILT * unit);
    double low = Math.max(-furthest, Math.min(0, -affinity) - unit);
    double high = Math.min(furthest, Math.max(0, -affinity) + unit);
    return new Problem.Scope(
        Stream.of(low, low / 3, high / 3, high).map(Digits::two).toList(), DEPTH);
  }
}
