package org.tiltbench.validation.internal.problems.papers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.tiltbench.reference.internal.lorentz.TriangularGasSolution;
import org.tiltbench.samplers.lorentz.TriangularGas;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.plugin.Parameter;

/** The Lorentz gas of Tapias, Sanders and Altmann. */
public final class TriangularProblem extends ProblemEntry {
  private static final Problem.Scope SCOPE =
      new Problem.Scope(List.of(-24.0, -10.0, 10.0, 24.0), 1e-3);

  public TriangularProblem() {
    super(
        "lorentz-triangular",
        "A free particle among discs on a triangular lattice (Tapias et al.). Q is the displacement r.",
        Parameter.of("spacing", 2.2, "between the centres of the unit discs"),
        Parameter.of("bin", 0.5, ProblemEntry.BIN.meaning()),
        time(20));
  }

  /** The law of r is known only while there is no time for a second collision. */
  @Override
  public Choice benchmarked(Choice choice) {
    double gap = Math.min(1, arguments(choice).number("spacing") - 2);
    BigDecimal time =
        new BigDecimal(gap + 1e-13)
            .round(new MathContext(2, RoundingMode.DOWN))
            .stripTrailingZeros();
    return choice.withDefaults(
        "bin="
            + time.divide(BigDecimal.valueOf(5)).toPlainString()
            + " time="
            + time.toPlainString());
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    TriangularGas gas = new TriangularGas(given.number("spacing"), given.number("bin"));
    return new Problem(
            choice,
            gas,
            given.time("time"),
            null,
            SCOPE,
            () -> new TriangularGasSolution(gas.spacing(), gas.bin()))
        .with(new TriangularTwin(gas));
  }
}
