package org.tiltbench.validation.internal.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.ObjIntConsumer;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Workers;

/** A way to run trials. None changes a number. */
public interface TrialRunner {
  /** On the threads of this process. */
  TrialRunner LOCAL =
      new TrialRunner() {
        @Override
        public void run(List<Trial> trials, Workers workers, ObjIntConsumer<List<Estimate>> ended) {
          workers.forEach(
              trials.size(),
              i -> ended.accept(trials.get(i).order().runOn(trials.get(i).driver(), workers), i));
        }
      };

  /** Hands over each result with its index as it ends, in any order and from any thread. */
  void run(List<Trial> trials, Workers workers, ObjIntConsumer<List<Estimate>> ended);

  default List<List<Estimate>> results(List<Trial> trials, Workers workers) {
    Map<Integer, List<Estimate>> results = new ConcurrentSkipListMap<>();
    run(trials, workers, (estimates, index) -> results.put(index, estimates));
    return List.copyOf(results.values());
  }
}
