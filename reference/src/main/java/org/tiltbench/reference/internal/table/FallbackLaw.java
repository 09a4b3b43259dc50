package org.tiltbench.reference.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tiltbench.reference.internal.chains.BinLaw;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.Lazy;

/** A certified law, and another for the questions that it refuses. */
record FallbackLaw(BinLaw certified, Lazy<BinLaw> other) implements BinLaw {
  private <T> T ask(Function<BinLaw, T> question) {
    try {
      return question.apply(certified);
    } catch (NoExactAnswerException e) {
      return question.apply(other.get());
    }
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    return ask(law -> law.logProbabilities(span, time));
  }

  @Override
  public Bounded logTail(double threshold, double time) {
    return ask(law -> law.logTail(threshold, time));
  }

  @Override
  public Support span(double logFloor, double time) {
    return ask(law -> law.span(logFloor, time));
  }

  @Override
  public Support support(double time) {
    return ask(law -> law.support(time));
  }

  @Override
  public Optional<Bounded> logAtEdge(double value, double time) {
    return ask(law -> law.logAtEdge(value, time));
  }
}
