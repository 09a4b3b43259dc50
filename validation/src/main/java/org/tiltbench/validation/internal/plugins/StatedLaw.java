package org.tiltbench.validation.internal.plugins;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution.Probabilities;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.internal.Bins;

/** The law of Q as a plug-in states it: ln P by the index of the bin, for each time. */
record StatedLaw(
    DoubleFunction<Map<Long, Double>> logs, Model model, DoubleFunction<Bounded> withError)
    implements Probabilities {
  @Override
  public double bin() {
    return model.bin();
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    Map<Long, Double> law = logs.apply(time);
    return LongStream.rangeClosed(span.from(), span.to())
        .mapToObj(k -> withError.apply(law.getOrDefault(k, Logs.ZERO)))
        .toList();
  }

  @Override
  public List<Bounded> logTails(List<Double> thresholds, double time) {
    Map<Long, Double> law = new TreeMap<>(logs.apply(time));
    Bins bins = new Bins(bin());
    return thresholds.stream()
        .map(
            r -> {
              if (model.continuous() && Math.abs(Math.IEEEremainder(r / bin() + 0.5, 1)) > 1e-9) {
                throw new NoExactAnswerException(
                    "the law is stated by bins, so a threshold must be the edge of one, not " + r);
              }
              return withError.apply(
                  law.entrySet().stream()
                      .filter(k -> bins.centre(k.getKey()) > bins.edge(r))
                      .mapToDouble(Map.Entry::getValue)
                      .reduce(Logs.ZERO, Logs::add));
            })
        .toList();
  }

  @Override
  public Support span(double logFloor, double time) {
    LongSummaryStatistics kept =
        logs.apply(time).entrySet().stream()
            .filter(k -> k.getValue() >= logFloor)
            .mapToLong(Map.Entry::getKey)
            .summaryStatistics();
    if (kept.getCount() == 0) {
      throw new NoExactAnswerException("no bin of the stated law has ln P above " + logFloor);
    }
    return new Support(kept.getMin(), kept.getMax());
  }
}
