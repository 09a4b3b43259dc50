package org.tiltbench.validation.internal.problems.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Derivatives;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;

/**
 * Random files of rules against rate tables that are written here from the same choices, with no
 * parser between.
 */
class RandomRulesTest {
  private static final double TIME = 4;

  /** A file, and the same chain by the names of its states. */
  private record Model(
      String name,
      String text,
      String start,
      Function<String, List<Exit>> exits,
      ToDoubleFunction<String> dwell,
      boolean discrete) {}

  private record Exit(String to, double rate, double q) {}

  @AfterProperty
  void forget() {
    ModelFiles.forget();
  }

  private static Model lattice(SplittableRandom random) {
    int kinds = random.nextInt(2, 4);
    int width = random.nextInt(2, 5);
    int height = width == 2 && random.nextBoolean() ? 2 : 1;
    boolean periodic = random.nextBoolean();
    double gain = random.nextBoolean() ? 0 : 0.25;
    StringBuilder text =
        new StringBuilder(
            (height == 1
                    ? (periodic ? "ring " : "chain ") + width
                    : (periodic ? "torus " : "grid ") + "2 2")
                + "\nstates "
                + "0 1 2".substring(0, 2 * kinds - 1)
                + "\nstart 1 0 ...\ndwell 1 "
                + gain
                + "\n");
    List<Function<String, Stream<Exit>>> rules = new ArrayList<>();
    for (int rule = 0; rule < kinds + 5; rule++) {
      // The first ones lead from every state to every other.
      int length = rule < kinds ? 1 : random.nextInt(1, 4);
      Supplier<String> pattern =
          () ->
              random
                  .ints(length, 0, kinds)
                  .mapToObj(Integer::toString)
                  .collect(Collectors.joining());
      String before = rule < kinds ? "" + rule : pattern.get();
      String after = rule < kinds ? "" + (rule + 1) % kinds : pattern.get();
      List<String> places =
          Stream.of("bulk", "across", "down", "left", "right", "top", "bottom")
              .filter(
                  place ->
                      (height > 1 || !place.matches("down|top|bottom"))
                          && (!periodic || place.matches("bulk|across|down")))
              .toList();
      String place = rule < kinds ? "bulk" : places.get(random.nextInt(places.size()));
      double rate = random.nextInt(1, 20) / 20.0;
      int q = random.nextInt(-1, 3);
      text.append(
          place
              + " "
              + String.join(" ", before.split("", length))
              + " -> "
              + String.join(" ", after.split("", length))
              + " rate "
              + rate
              + " q "
              + q
              + "\n");
      rules.add(
          state ->
              tuples(place, length, width, height, periodic)
                  .filter(
                      sites ->
                          IntStream.range(0, length)
                              .allMatch(i -> state.charAt(sites[i]) == before.charAt(i)))
                  .map(
                      sites -> {
                        char[] next = state.toCharArray();
                        IntStream.range(0, length).forEach(i -> next[sites[i]] = after.charAt(i));
                        return new Exit(new String(next), rate, q);
                      }));
    }
    return new Model(
        ".lattice",
        text.toString(),
        "1" + "0".repeat(width * height - 1),
        state -> rules.stream().flatMap(rule -> rule.apply(state)).toList(),
        state -> gain * state.chars().filter(held -> held == '1').count(),
        false);
  }

  private static Stream<int[]> tuples(
      String place, int length, int width, int height, boolean periodic) {
    List<int[]> tuples = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int[] across = new int[length];
        int[] down = new int[length];
        for (int i = 0; i < length; i++) {
          across[i] = y * width + (x + i) % width;
          down[i] = (y + i) % height * width + x;
        }
        if (length <= width
            && (periodic || x + length <= width)
            && (place.matches("bulk|across")
                || (place.equals("left") && x == 0)
                || (place.equals("right") && x + length == width))) {
          tuples.add(across);
        }
        if (length <= height
            && (periodic || y + length <= height)
            && (place.equals("down")
                || (place.equals("bulk") && length > 1)
                || (place.equals("top") && y == 0)
                || (place.equals("bottom") && y + length == height))) {
          tuples.add(down);
        }
      }
    }
    return tuples.stream();
  }

  /**
   * A module and its copy. Each steps round a circle by itself, and both hop together on a shared
   * action. The first may have a dead end.
   */
  private static Model modules(SplittableRandom random) {
    boolean discrete = random.nextBoolean();
    int size = random.nextInt(3, 6);
    int leap = random.nextInt(1, size);
    int last = random.nextInt(4) == 0 ? size - 1 : size;
    double p = random.nextInt(1, 10) / 10.0;
    double fine = random.nextInt(-2, 3) / 2.0;
    String text =
        """
        %s const int n = %d; const int last = %d; const int all = n; const double p = %s;
        formula odds = p / (1 + x);
        module one
          x : [0..n - 1] init 1;
          [] x < last -> odds : (x' = mod(x + 1, n)) + 1 - odds : true;
          [both] x < last & x != 1 -> p : (x' = mod(x + %d, n)) + 1 - p : (x' = 0);
          [both] x = 0 -> (x' = 1);
        endmodule
        module two = one [x = y, last = all] endmodule
        rewards [both] true : 1 + x - y; [] x > 0 : -1; y > x : %s; endrewards
        """
            .formatted(discrete ? "dtmc" : "ctmc", size, last, p, leap, fine);
    BiFunction<Integer, Integer, List<Map<Integer, Double>>> shared =
        (x, end) -> {
          List<Map<Integer, Double>> commands = new ArrayList<>();
          if (x < end && x != 1) {
            commands.add(
                (x + leap) % size == 0 ? Map.of(0, 1.0) : Map.of((x + leap) % size, p, 0, 1 - p));
          }
          if (x == 0) {
            commands.add(Map.of(1, 1.0));
          }
          return commands;
        };
    return new Model(
        ".prism",
        text,
        "11",
        state -> {
          int x = state.charAt(0) - '0';
          int y = state.charAt(1) - '0';
          int alone = x > 0 ? -1 : 0;
          List<Exit> exits =
              new ArrayList<>(
                  List.of(
                      new Exit(x + "" + (y + 1) % size, p / (1 + y), alone),
                      new Exit(state, 1 - p / (1 + y), alone)));
          if (x < last) {
            exits.addAll(
                List.of(
                    new Exit((x + 1) % size + "" + y, p / (1 + x), alone),
                    new Exit(state, 1 - p / (1 + x), alone)));
          }
          for (Map<Integer, Double> one : shared.apply(x, last)) {
            for (Map<Integer, Double> two : shared.apply(y, size)) {
              one.forEach(
                  (a, u) ->
                      two.forEach((b, v) -> exits.add(new Exit(a + "" + b, u * v, 1 + x - y))));
            }
          }
          double choices =
              discrete
                  ? (x < last ? 2 : 1) + shared.apply(x, last).size() * shared.apply(y, size).size()
                  : 1;
          return exits.stream()
              .map(exit -> new Exit(exit.to(), exit.rate() / choices, exit.q()))
              .toList();
        },
        state -> state.charAt(1) > state.charAt(0) ? fine : 0,
        discrete);
  }

  /** Over unit time, on the states that the start leads to. */
  private static RealMatrix evolution(Model model, double lambda) {
    List<String> states = new ArrayList<>(List.of(model.start()));
    for (int i = 0; i < states.size(); i++) {
      model.exits().apply(states.get(i)).stream()
          .map(Exit::to)
          .distinct()
          .filter(to -> !states.contains(to))
          .toList()
          .forEach(states::add);
    }
    RealMatrix tilted = MatrixUtils.createRealMatrix(states.size(), states.size());
    for (int i = 0; i < states.size(); i++) {
      double dwell = model.dwell().applyAsDouble(states.get(i));
      for (Exit exit : model.exits().apply(states.get(i))) {
        tilted.addToEntry(
            i,
            states.indexOf(exit.to()),
            exit.rate() * Math.exp(lambda * (exit.q() + (model.discrete() ? dwell : 0))));
        tilted.addToEntry(i, i, model.discrete() ? 0 : -exit.rate());
      }
      tilted.addToEntry(i, i, model.discrete() ? 0 : lambda * dwell);
    }
    RealMatrix term = MatrixUtils.createRealIdentityMatrix(states.size());
    RealMatrix sum = term;
    for (int k = 1; k < 16; k++) {
      term = term.multiply(tilted).scalarMultiply(1.0 / 64 / k);
      sum = sum.add(term);
    }
    return model.discrete() ? tilted : sum.power(64);
  }

  private static double limit(RealMatrix evolution) {
    RealMatrix power = evolution;
    double log = 0;
    for (int k = 1; k <= 45; k++) {
      power = power.multiply(power);
      log += Math.scalb(Math.log(power.getNorm()), -k);
      power = power.scalarMultiply(1 / power.getNorm());
    }
    return log;
  }

  private static Problem problem(Model model, long seed) {
    String name = "random" + seed + model.name();
    ModelFiles.supply(name, model.text());
    return Catalogue.problem(Choice.parse(name));
  }

  private static Model draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return random.nextBoolean() ? lattice(random) : modules(random);
  }

  private static double finiteTime(Model model, double lambda) {
    return Math.log(evolution(model, lambda).power((int) TIME).getRowVector(0).getL1Norm()) / TIME;
  }

  @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
  void theReferenceAgreesWithTheTable(@ForAll long seed) {
    Model model = draw(seed);
    ExactSolution exact = problem(model, seed).exact();
    for (double lambda : new double[] {-0.7, 0.4}) {
      assertEquals(
          limit(evolution(model, lambda)),
          exact.get(ExactSolution.Limit.class).psi(lambda).value(),
          1e-10,
          model::text);
      assertEquals(
          finiteTime(model, lambda),
          exact.get(ExactSolution.FiniteTimes.class).psi(lambda, TIME).value(),
          1e-10,
          model::text);
    }
    List<Bounded> series = Derivatives.cumulants(exact, 4, 1);
    List<Bounded> differences = Derivatives.of(exact.get(ExactSolution.Limit.class), 4, 0.1);
    for (int i = 0; i < 4; i++) {
      assertEquals(
          differences.get(i).value(),
          series.get(i).value(),
          differences.get(i).error() + series.get(i).error(),
          model::text);
    }
    // The law of Q from the start has the same generating function.
    if (!problem(model, seed).model().continuous()) {
      exact
          .offer(ExactSolution.Probabilities.class)
          .ifPresent(
              law -> {
                Support span = law.span(-40, TIME);
                List<Bounded> logs = law.logProbabilities(span, TIME);
                double moment =
                    IntStream.range(0, logs.size())
                        .mapToDouble(
                            i ->
                                Math.exp(logs.get(i).value() + 0.1 * law.bin() * (span.from() + i)))
                        .sum();
                assertEquals(finiteTime(model, 0.1), Math.log(moment) / TIME, 1e-9, model::text);
              });
    }
  }

  /**
   * A fit to a few states can level the growth rate by shutting out one that is seldom met. Then
   * about one run in four is 12% low.
   */
  @Test
  void noGuideShutsAStateOut() {
    ModelFiles.supply(
        "small.lattice",
        """
        chain 2
        states 0 1 2
        start 1 0
        bulk 0 -> 1 rate 0.2 q 2
        bulk 1 -> 2 rate 0.65 q -1
        bulk 2 -> 0 rate 0.5 q 2
        bulk 1 -> 0 rate 0.55 q 2
        left 0 -> 2 rate 0.7 q -1
        bulk 0 2 -> 2 1 rate 0.7 q 2
        dwell 1 0.25
        """);
    Problem problem = Catalogue.problem(Choice.parse("small.lattice"));
    ModelFiles.forget();
    double exact = problem.exact().get(ExactSolution.FiniteTimes.class).psi(0.15, TIME).value();
    for (int seed = 0; seed < 20; seed++) {
      assertEquals(
          exact,
          Catalogue.driver(problem, Choice.parse("guided-cloning features=6"))
              .estimate(
                  new Question.FiniteTimePsi(List.of(0.15), TIME),
                  new Run(new Seed(seed), 3e5, Workers.of(1)))
              .get(0)
              .value(),
          0.04 * exact);
    }
  }

  /** Five and a half error bars, on 80 results. */
  @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
  void eachKernelAgreesWithTheTable(@ForAll long seed) {
    Model model = draw(seed);
    for (String sampler : List.of("direct", "biased", "tps", "guided-cloning features=6")) {
      Estimate estimate =
          Catalogue.driver(problem(model, seed), Choice.parse(sampler))
              .estimate(
                  new Question.FiniteTimePsi(List.of(0.15), TIME),
                  new Run(new Seed(seed), 3e5, Workers.of(1)))
              .get(0);
      assertTrue(estimate.stderr() < 0.03, () -> sampler + estimate);
      assertEquals(
          finiteTime(model, 0.15),
          estimate.value(),
          5.5 * estimate.stderr(),
          () -> sampler + " on " + model.text());
    }
  }
}
