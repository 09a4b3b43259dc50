package org.tiltbench.validation.internal.problems.papers;

import java.util.List;
import org.tiltbench.reference.internal.coin.CoinSolution;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.coin.Coin;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.plugin.Parameter;

/** The coin of Kundu, Sabhapandit and Dhar's section II. */
public final class CoinProblem extends ProblemEntry {

  public CoinProblem() {
    super(
        "coin",
        "Tosses of a coin. Q counts the heads, and time the tosses.",
        new Parameter("tosses", "100", "the observation time"),
        new Parameter("p", "0.5", "the probability of heads"));
  }

  @Override
  public String timeParameter() {
    return "tosses";
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    long tosses = given.whole("tosses");
    Require.within("the time in tosses", (double) tosses, 1, Require.MOST_BINS - 1);
    double p = given.number("p");
    return new Problem(
        choice,
        new Coin(p),
        (double) tosses,
        new Question.Span(0, tosses),
        new Problem.Scope(List.of(-2.0, -1.0, -0.3, 0.3, 1.0, 2.0), 1e-31),
        () -> new CoinSolution(p));
  }
}
