package org.tiltbench.validation.internal.judge;

import java.util.Arrays;
import java.util.List;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.internal.Replicas;
import org.tiltbench.validation.internal.questions.Query;

/** The independent estimates at one point. */
record Evidence(Target target, List<Estimate> replicas) {
  double[] values() {
    return replicas.stream().mapToDouble(Estimate::value).toArray();
  }

  /** Minus infinity is the right logarithm of an impossible event. */
  double[] errors() {
    double exact = target.exact().value() + target.offset();
    return Arrays.stream(values()).map(value -> value == exact ? 0 : value - exact).toArray();
  }

  /** What the replicas took. The points of one simulation share it. */
  Cost cost() {
    return Replicas.cost(replicas.stream());
  }

  /** The mean of the squared error bars. */
  double claimedVariance() {
    return replicas.stream().mapToDouble(e -> e.stderr() * e.stderr()).average().orElseThrow();
  }

  Estimate pooled(Query query) {
    return query.pool(replicas.stream().map(List::of).toList()).get(0);
  }
}
