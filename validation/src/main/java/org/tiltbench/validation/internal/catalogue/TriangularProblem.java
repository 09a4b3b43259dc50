package org.tiltbench.validation.internal.catalogue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.tiltbench.reference.internal.TriangularGasSolution;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.lorentz.TriangularGas;

/** The Lorentz gas of Tapias, Sanders and Altmann. */
final class TriangularProblem implements ProblemEntry {
  private static final Problem.Scope SCOPE =
      new Problem.Scope(List.of(-24.0, -10.0, 10.0, 24.0), 1e-3);

  @Override
  public String name() {
    return "lorentz-triangular";
  }

  @Override
  public String summary() {
    return "A free particle among discs on a triangular lattice (Tapias et al.). Q is the displacement r.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("spacing", 2.2, "between the centres of the unit discs"),
        Parameter.of("bin", 0.5, Parameter.BIN.meaning()),
        Parameter.of("time", 20, "the observation time"));
  }

  @Override
  public String timeParameter() {
    return "time";
  }

  @Override
  public List<Choice> validated(Choice choice, Profile profile) {
    return List.of(benchmarked(choice));
  }

  /** The law of r is known only while there is no time for a second collision. */
  @Override
  public Choice benchmarked(Choice choice) {
    double gap = Math.min(1, new Arguments(choice, parameters()).number("spacing") - 2);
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
  public Problem create(Choice choice) {
    Arguments given = new Arguments(choice, parameters());
    TriangularGas gas = new TriangularGas(given.number("spacing"), given.number("bin"));
    Require.time("time", given.number("time"));
    return new Problem(
        choice,
        gas,
        given.number("time"),
        null,
        SCOPE,
        new Lazy<>(() -> new TriangularGasSolution(gas.spacing(), gas.bin())));
  }
}
