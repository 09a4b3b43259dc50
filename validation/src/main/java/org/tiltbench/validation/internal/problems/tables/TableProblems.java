package org.tiltbench.validation.internal.problems.tables;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tiltbench.reference.internal.table.RateTableSolution;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.table.TableProcess;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Digits;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.plugin.Parameter;

/** What users' own Markov chains have in common: their defaults follow from their rates. */
public final class TableProblems {
  public static final Parameter BIN =
      Parameter.auto(
          "bin", "the spacing of a distribution's values; auto is 1, or a common divisor of q");
  public static final Parameter TIME =
      Parameter.auto("time", "the observation time; auto is about 60 jumps");

  private static final double JUMPS = 60;
  public static final double DEPTH = 1e-3;

  /** Of λ times the largest q, however strong the drive. */
  private static final double STRONGEST_TILT = 30;

  private TableProblems() {}

  /** With no usual time, that of {@link #JUMPS} jumps is the default. */
  public static Problem problem(
      Choice choice, Arguments given, TransitionTable chain, OptionalDouble usualTime) {
    return problem(choice, given, chain, usualTime, OptionalInt.empty());
  }

  /** The same, with finite times that begin in one state if that is given. */
  static Problem problem(
      Choice choice,
      Arguments given,
      TransitionTable chain,
      OptionalDouble usualTime,
      OptionalInt start) {
    double bin = given.optionalNumber("bin").orElseGet(chain::spacing);
    List<Transition> jumps = chain.transitions();
    double[] dwell = chain.dwell().stream().mapToDouble(gain -> gain).toArray();
    TableProcess process = new TableProcess(jumps, dwell, chain.discrete(), bin, start);
    RateTableSolution solution =
        new RateTableSolution(
            jumps.stream().mapToInt(Transition::from).toArray(),
            jumps.stream().mapToInt(Transition::to).toArray(),
            jumps.stream().mapToDouble(Transition::rate).toArray(),
            jumps.stream().mapToDouble(Transition::q).toArray(),
            dwell,
            chain.discrete(),
            bin,
            start);
    return new Problem(
            choice,
            process,
            ProblemEntry.timeOf(
                given, "time", process, usualTime.orElseGet(() -> usualTime(chain.usualRate()))),
            null,
            scope(chain.largestIncrement(), solution.affinity().orElse(0)),
            () -> solution)
        .with(Trait.Mark.PARTLY_SOLVED);
  }

  public static double usualTime(double rate) {
    return Math.max(1e-12, Math.min(1e12, Digits.two(JUMPS / rate)));
  }

  /** From a unit of tilt below the lower zero of ψ to a unit above the upper one. */
  public static Problem.Scope scope(double increment, double affinity) {
    double unit = increment > 0 ? 1 / increment : 1;
    double furthest = Math.min(Require.LARGEST_TILT / 4, STRONGEST_TILT * unit);
    double low = Math.max(-furthest, Math.min(0, -affinity) - unit);
    double high = Math.min(furthest, Math.max(0, -affinity) + unit);
    return new Problem.Scope(
        Stream.of(low, low / 3, high / 3, high).map(Digits::two).toList(), DEPTH);
  }
}
