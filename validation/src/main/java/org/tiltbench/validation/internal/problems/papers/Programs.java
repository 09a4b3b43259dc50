package org.tiltbench.validation.internal.problems.papers;

import java.util.List;
import org.tiltbench.reference.internal.coin.CoinSolution;
import org.tiltbench.reference.internal.coin.RunsSolution;
import org.tiltbench.reference.internal.programs.EpidemicSolution;
import org.tiltbench.reference.internal.programs.FermionsSolution;
import org.tiltbench.reference.internal.programs.IsingWorkSolution;
import org.tiltbench.reference.internal.programs.RandomWalkSolution;
import org.tiltbench.reference.internal.programs.TrafficSolution;
import org.tiltbench.samplers.coin.Coin;
import org.tiltbench.samplers.coin.HeadRuns;
import org.tiltbench.samplers.programs.Epidemic;
import org.tiltbench.samplers.programs.Fermions;
import org.tiltbench.samplers.programs.IsingWork;
import org.tiltbench.samplers.programs.RandomWalk;
import org.tiltbench.samplers.programs.Traffic;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.papers.ProgramProblem.Solved;
import org.tiltbench.validation.plugin.Parameter;

/** Hartmann's examples and applications. */
public final class Programs {
  private static final double DEPTH = 1e-4;
  private static final Parameter HEADS = Parameter.of("p", 0.3, "the probability of heads");

  public static final List<ProblemEntry> ALL =
      List.of(
          new ProgramProblem(
              "bernoulli",
              "Tosses of an unfair coin (Hartmann). Q counts the heads.",
              List.of(Parameter.of("tosses", 50, "the observation time"), HEADS),
              "tosses=20",
              new Problem.Scope(List.of(-2.0, -0.5, 0.5, 2.0), 1e-8),
              (given, tosses) ->
                  new Solved(
                      new Coin(given.number("p")), () -> new CoinSolution(given.number("p")))),
          new ProgramProblem(
              "bernoulli-runs",
              "Tosses of a coin. Q counts the runs of heads that reach a length.",
              List.of(
                  Parameter.of("tosses", 200, "the observation time"),
                  HEADS,
                  Parameter.of("length", 3, "of the shortest run that counts")),
              "tosses=24",
              new Problem.Scope(List.of(-2.0, -0.5, 0.5, 2.0), DEPTH),
              (given, tosses) -> {
                HeadRuns runs = new HeadRuns(given.number("p"), given.count("length"));
                return new Solved(runs, () -> new RunsSolution(runs.p(), runs.length()));
              }),
          new ProgramProblem(
              "random-walk",
              "Steps of +1 or -1. Q is the highest point reached.",
              List.of(
                  Parameter.of("steps", 100, "the observation time"),
                  Parameter.of("p", 0.5, "the probability of a step up")),
              "steps=10",
              new Problem.Scope(List.of(-1.0, -0.3, 0.3, 1.0), DEPTH),
              (given, steps) ->
                  new Solved(
                      new RandomWalk(given.number("p")),
                      () -> new RandomWalkSolution(given.number("p")))),
          new ProgramProblem(
              "fermions",
              "Free fermions on random exponential levels. Q is the energy of the ground state.",
              List.of(
                  Parameter.of("levels", 50, "how many there are, which serves as the time"),
                  Parameter.of("particles", 10, "how many of the lowest are filled"),
                  Parameter.of("bin", 0.1, ProblemEntry.BIN.meaning())),
              "bin=0.5 levels=8 particles=3",
              new Problem.Scope(List.of(-6.0, -2.0, 0.5, 1.0), 1e-3),
              (given, levels) -> {
                Fermions gas = new Fermions(given.count("particles"), levels, given.number("bin"));
                return new Solved(gas, () -> new FermionsSolution(gas.particles(), gas.bin()));
              }),
          new ProgramProblem(
              "traffic",
              "Nagel and Schreckenberg's cars on a ring. Q is the distance that they drive.",
              List.of(
                  Parameter.of("steps", 20, "the observation time"),
                  Parameter.of("sites", 12, "the length of the ring"),
                  Parameter.of("cars", 4, "which start evenly spaced and at rest"),
                  Parameter.of("speed-limit", 2, "in sites a step"),
                  Parameter.of("dawdling", 0.25, "the probability of slowing by one")),
              "cars=2 sites=5 steps=5",
              new Problem.Scope(List.of(-1.0, -0.3, 0.3, 1.0), 1e-3),
              (given, steps) -> {
                Traffic road =
                    new Traffic(
                        given.count("sites"),
                        given.count("cars"),
                        given.count("speed-limit"),
                        given.number("dawdling"));
                return new Solved(
                    road,
                    () ->
                        new TrafficSolution(
                            road.sites(), road.cars(), road.speedLimit(), road.dawdling()));
              }),
          new ProgramProblem(
              "epidemic",
              "An SIR epidemic from one case. Q is the number ever infected, and has two peaks.",
              List.of(
                  Parameter.of("population", 100, "which serves as the time"),
                  Parameter.of("reproduction", 2.5, "R0: the cases that one case causes at first")),
              "population=12",
              new Problem.Scope(List.of(-0.5, -0.05, 0.05, 0.5), DEPTH),
              (given, population) ->
                  new Solved(
                      new Epidemic(given.number("reproduction")),
                      () -> new EpidemicSolution(given.number("reproduction")))),
          new ProgramProblem(
              "ising-work",
              "An open Ising chain under a rising field. Q is the work done on it.",
              List.of(
                  Parameter.of("steps", 20, "of the ramp, which serve as the time"),
                  Parameter.of("spins", 6, "an even number"),
                  Parameter.of("coupling", 0.5, "between neighbours, in units of the temperature"),
                  Parameter.of("field", 1, "at the end of the ramp")),
              "spins=4 steps=3",
              new Problem.Scope(List.of(-2.0, -1.0, 0.5, 1.5), DEPTH),
              (given, steps) -> {
                IsingWork ramp =
                    new IsingWork(
                        given.count("spins"),
                        given.number("coupling"),
                        given.number("field"),
                        steps);
                return new Solved(
                    ramp,
                    () ->
                        new IsingWorkSolution(
                            given.count("spins"),
                            given.number("coupling"),
                            given.number("field"),
                            ramp.bin()));
              }));

  private Programs() {}
}
