package org.tiltbench.cli.internal.options;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.run.Cluster;
import org.tiltbench.validation.internal.run.Trial;
import org.tiltbench.validation.internal.run.TrialRunner;
import picocli.CommandLine.Option;

/** The option that says where trials run. */
public final class Placement {
  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run the trials on Apache Spark, such as spark://host:7077 or local[2].")
  private @Nullable String master;

  /** {@code spark-submit} names its master in a property. */
  public Cluster.Connection connect() {
    String chosen = master != null ? master : System.getProperty("spark.master");
    if (chosen == null) {
      return new Local();
    }
    return ServiceLoader.load(Cluster.class)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--spark needs tiltbench-cluster.jar and Spark's jars: use the launcher, with SPARK_HOME set"))
        .connect(chosen);
  }

  private static final class Local implements Cluster.Connection {
    @Override
    public void run(List<Trial> trials, Workers workers, ObjIntConsumer<List<Estimate>> ended) {
      TrialRunner.LOCAL.run(trials, workers, ended);
    }

    @Override
    public void close() {
      // The threads belong to the caller.
    }
  }
}
