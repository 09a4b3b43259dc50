package org.tiltbench.validation.internal.outside;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tiltbench.results.internal.stored.Quantity;

/**
 * All that an outside sampler gave.
 *
 * @param quantity {@code PSI} stands for a finite time too
 * @param failures what went wrong with its program, a line each
 * @param ifRepeated what its author is told if the replicas prove to be copies
 */
public record Submission(
    Quantity quantity, List<Replica> replicas, List<String> failures, String ifRepeated) {
  /** The same numbers, as another quantity. */
  public Submission as(Quantity other) {
    return new Submission(other, replicas, failures, ifRepeated);
  }

  /** In rising order of λ, q or r. */
  public SortedMap<Double, List<Replica>> byPoint() {
    return replicas.stream()
        .collect(Collectors.groupingBy(Replica::at, TreeMap::new, Collectors.toList()));
  }
}
