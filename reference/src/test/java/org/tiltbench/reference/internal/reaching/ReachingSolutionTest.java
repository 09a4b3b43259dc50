package org.tiltbench.reference.internal.reaching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.language.internal.text.ModelFile;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.numerics.Poisson;
import org.tiltbench.reference.internal.rules.RuleSolutions;

class ReachingSolutionTest {
  private static Bounded solved(String model, String reach, String avoid, String time) {
    ModelFile file = ModelFile.parse(model.contains("module") ? "a.prism" : "a.lattice", model);
    return RuleSolutions.of(
            file.rules(Map.of(), Optional.empty()),
            file.event(Map.of(), new Event.Text(reach, avoid, "", time)))
        .get(ExactSolution.Reaching.class)
        .logChance();
  }

  private static void assertBounds(double expected, double widest, Bounded found) {
    assertEquals(expected, found.value(), found.error() + 1e-14 * Math.abs(expected));
    assertTrue(found.error() <= widest, found.toString());
  }

  /** The variable has no bound, and the last chance is far below the least double. */
  @ParameterizedTest
  @ValueSource(ints = {2, 30, 3000})
  void theGamblersRuin(int goal) {
    assertBounds(
        Math.log(2) - goal * Math.log(3) - Math.log1p(-Math.pow(3, -goal)),
        1e-9,
        solved(
            "ctmc module m x : int init 1; [] true -> 1 : (x'=x+1) + 3 : (x'=x-1); endmodule",
            "x=" + goal,
            "x=0",
            ""));
  }

  @ParameterizedTest
  @CsvSource({"3, 2.5", "40, 1", "400, 1", "100, 300"})
  void aCounterPassesAValueAsPoissonSays(int goal, double time) {
    assertBounds(
        new Poisson(time).logAtLeast(goal),
        1e-9,
        solved(
            "ctmc module m x : int; [] true -> (x'=x+1); endmodule",
            "x>=" + goal,
            "",
            Double.toString(time)));
  }

  /** Kendall's linear birth and death, whose states before extinction have no end. */
  @Test
  void aSpeciesDiesOut() {
    double growth = Math.exp((1 - 0.5) * 2);
    assertBounds(
        10 * Math.log(0.5 * (growth - 1) / (growth - 0.5)),
        1e-8,
        solved(
            "ctmc module m x : int init 10; [] x>0 -> x : (x'=x+1) + x/2 : (x'=x-1); endmodule",
            "x=0",
            "",
            "2"));
  }

  /** Haddad and Monmege's chain, on which value iteration stops at almost nothing. */
  @Test
  void aChainThatTakesForEverToDecide() {
    assertBounds(
        Math.log(0.7),
        1e-9,
        solved(
            """
        dtmc module m x : [0..200] init 100;
        [] x=100 -> 0.7 : (x'=99) + 0.3 : (x'=101);
        [] x>0 & x<100 -> 0.5 : (x'=x-1) + 0.5 : (x'=100);
        [] x>100 & x<200 -> 0.5 : (x'=x+1) + 0.5 : (x'=100);
        endmodule""",
            "x=0",
            "",
            ""));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 7.5, 1e10})
  void theDiscreteClockCountsWholeSteps(double time) {
    Bounded found =
        solved(
            "dtmc module m x : bool; [] !x -> 1e-12 : (x'=true) + 1 - 1e-12 : true; endmodule",
            "x",
            "",
            Double.toString(time));
    double expected = Math.log(-Math.expm1(Math.floor(time) * Math.log1p(-1e-12)));
    assertEquals(expected, found.value(), found.error() + 1e-13);
  }

  @Test
  void aStiffChainIsSquared() {
    Bounded found =
        solved(
            "ctmc module m a : bool; b : bool; [] true -> 1000 : (a'=!a); [] true -> 1e-9 : (b'=true); endmodule",
            "b",
            "",
            "1e6");
    assertBounds(Math.log(-Math.expm1(-1e-3)), 1e-4, found);
  }

  @Test
  void whatIsDecidedAtOnceOrNeverIsExact() {
    String flip = "ctmc module m x : [0..2]; [] x<2 -> (x'=1-x); endmodule";
    assertEquals(new Bounded(0, 0), solved(flip, "x=0", "x=0", ""));
    assertEquals(new Bounded(0, 0), solved(flip, "x=1", "", ""));
    assertEquals(new Bounded(Double.NEGATIVE_INFINITY, 0), solved(flip, "x=2", "", "5"));
    assertEquals(new Bounded(Double.NEGATIVE_INFINITY, 0), solved(flip, "x=1", "x=0", ""));
  }

  /** Independent sites fill before any empties. Thirteen are too densely linked to eliminate. */
  @ParameterizedTest
  @ValueSource(ints = {4, 13})
  void aLatticeAgreesWithTheChainOfItsCount(int sites) {
    Bounded lumped =
        solved(
            "ctmc module m x : int init 1; [] true -> 0.3 * ("
                + sites
                + " - x) : (x'=x+1) + x : (x'=x-1); endmodule",
            "x=" + sites,
            "x=0",
            "");
    Bounded found =
        solved(
            "chain "
                + sites
                + "\nstates o A+\nstart A+ o ...\nbulk o -> A+ rate 0.3\nbulk A+ -> o rate 1",
            "count(o)=0 & site(0)=1",
            "count(A+)=0",
            "");
    assertBounds(lumped.value(), 1e-7, new Bounded(found.value(), found.error() + lumped.error()));
  }
}
