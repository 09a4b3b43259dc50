package org.tiltbench.validation.internal.trial;

import java.util.List;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Driver;

/**
 * The independent replicas of one question. Each is a pure function of these fields and its index.
 *
 * @param work the moves that one replica aims at
 */
public record Trials(Driver driver, Question question, Seed seed, double work) {
  public static final int MOST_REPLICAS = 10_000;

  public List<Estimate> replica(long index, Workers workers) {
    return driver.estimate(question, new Run(seed.child(index), work, workers));
  }

  public List<List<Estimate>> replicas(int count, Workers workers) {
    Require.within("replicas", count, 1, MOST_REPLICAS);
    return workers.map(count, index -> replica(index, workers));
  }
}
