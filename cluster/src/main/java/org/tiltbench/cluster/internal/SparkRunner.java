package org.tiltbench.cluster.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.tiltbench.results.internal.stored.Interruption;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.run.Cluster;
import org.tiltbench.validation.internal.run.Trial;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Runs each list of trials as one Spark job. Spark repeats a lost task, which gives the same
 * numbers.
 */
final class SparkRunner implements Cluster.Connection {
  /** Trials share a task until it has this many moves, which take far longer than sending it. */
  private static final double MOVES_IN_TASK = 2e7;

  private final JavaSparkContext context;
  private final Broadcast<Map<String, String>> tables;

  SparkRunner(JavaSparkContext context, Map<String, String> tables) {
    this.context = context;
    this.tables = context.broadcast(tables);
  }

  @Override
  public void run(List<Trial> trials, Workers workers, ObjIntConsumer<List<Estimate>> ended) {
    if (trials.isEmpty()) {
      return;
    }
    double moves = trials.stream().mapToDouble(trial -> trial.order().work()).sum();
    int tasks =
        (int)
            Math.min(trials.size(), Math.max(context.defaultParallelism(), moves / MOVES_IN_TASK));
    List<Errand.Request> requests =
        IntStream.range(0, trials.size())
            .mapToObj(i -> new Errand.Request(i, JsonFiles.line(trials.get(i).order())))
            .toList();
    AtomicReference<RuntimeException> failure = new AtomicReference<>();
    try {
      context
          .sc()
          .runJob(
              context.parallelize(requests, tasks).rdd(),
              new Errand(tables),
              (Object task, Errand.Reply[] replies) -> deliver(replies, ended, failure),
              ClassTag.apply(Errand.Reply[].class));
    } catch (Exception e) {
      // Scala throws checked exceptions that it does not declare, and wraps ours.
      throw Objects.requireNonNullElseGet(
          failure.get(),
          () ->
              new Interruption(
                  "Spark gave up; --resume goes on from the trials that ended: " + e.getMessage(),
                  e));
    }
  }

  private static BoxedUnit deliver(
      Errand.Reply[] replies,
      ObjIntConsumer<List<Estimate>> ended,
      AtomicReference<RuntimeException> failure) {
    try {
      Stream.of(replies).forEach(reply -> ended.accept(reply.estimates(), reply.index()));
      return BoxedUnit.UNIT;
    } catch (RuntimeException e) {
      failure.compareAndSet(null, e);
      throw e;
    }
  }

  @Override
  public void close() {
    context.close();
  }
}
