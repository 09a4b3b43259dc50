package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import org.tiltbench.reference.internal.CoinSolution;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.coin.Coin;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Require;

/** The coin of Kundu, Sabhapandit and Dhar's section II. */
final class CoinProblem implements ProblemEntry {
  @Override
  public String name() {
    return "coin";
  }

  @Override
  public String summary() {
    return "Tosses of a coin. Q counts the heads, and time the tosses.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("tosses", "100", "the observation time"),
        new Parameter("p", "0.5", "the probability of heads"));
  }

  @Override
  public String timeParameter() {
    return "tosses";
  }

  @Override
  public Problem create(Choice choice) {
    Arguments arguments = new Arguments(choice, parameters());
    long tosses = arguments.whole("tosses");
    Require.within("the time in tosses", (double) tosses, 1, Require.MOST_BINS - 1);
    double p = arguments.number("p");
    return new Problem(
        choice,
        new Coin(p),
        (double) tosses,
        new Question.Span(0, tosses),
        new Problem.Scope(List.of(-2.0, -1.0, -0.3, 0.3, 1.0, 2.0), 1e-31),
        new Lazy<>(() -> new CoinSolution(p)));
  }
}
