package org.tiltbench.cluster.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.faults.Subjects;
import org.tiltbench.validation.internal.problems.tables.ModelFiles;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.run.Order;
import org.tiltbench.validation.internal.run.Recipe;
import org.tiltbench.validation.internal.run.Trial;
import scala.Function1;

/**
 * What an executor does with its share of the trials. Orders and results travel as the JSON of the
 * journal.
 */
record Errand(Broadcast<Map<String, String>> tables)
    implements Function1<scala.collection.Iterator<Errand.Request>, Errand.Reply[]>, Serializable {
  /** An executor keeps its drivers, since some take long to make. */
  private static final Map<Recipe, Driver> DRIVERS = new ConcurrentHashMap<>();

  record Request(int index, String order) implements Serializable {}

  /** What a sampler throws is a result too. Spark would only try it again. */
  record Reply(int index, String result, @Nullable RuntimeException failure)
      implements Serializable {
    List<Estimate> estimates() {
      if (failure != null) {
        throw failure;
      }
      return JsonFiles.fromLine(result, Trial.Result.class).estimates();
    }
  }

  @Override
  public Reply[] apply(scala.collection.Iterator<Request> requests) {
    tables.value().forEach(ModelFiles::supply);
    List<Reply> replies = new ArrayList<>();
    while (requests.hasNext()) {
      replies.add(run(requests.next()));
    }
    return replies.toArray(Reply[]::new);
  }

  private static Reply run(Request request) {
    Order order = JsonFiles.fromLine(request.order(), Order.class);
    try {
      List<Estimate> estimates =
          order.runOn(DRIVERS.computeIfAbsent(order.recipe(), Subjects::of), Workers.of(1));
      return new Reply(request.index(), JsonFiles.line(new Trial.Result(estimates)), null);
    } catch (RuntimeException e) {
      // A plug-in's own exception may not be serialisable, or not load on the other side.
      boolean portable =
          e instanceof BadInputException || e.getClass().getName().startsWith("java.");
      return new Reply(
          request.index(),
          "",
          portable && e.getCause() == null ? e : new IllegalStateException(e.toString()));
    }
  }
}
