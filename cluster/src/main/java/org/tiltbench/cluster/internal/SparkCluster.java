package org.tiltbench.cluster.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.plugins.Plugins;
import org.tiltbench.validation.internal.problems.tables.ModelFiles;
import org.tiltbench.validation.internal.run.Cluster;

/** Connects to a Spark master, and sends it the code and the rate tables that the trials need. */
public final class SparkCluster implements Cluster {
  private static final Pattern LOOPBACK =
      Pattern.compile("local(\\[.*)?|spark://(localhost|127\\.0\\.0\\.1):\\d+");
  private static final Pattern STANDALONE = Pattern.compile("spark://([\\w.-]+):(\\d{1,5})");
  private static final int CONNECT_MILLISECONDS = 10_000;

  @Override
  public Connection connect(String master) {
    if (System.getProperty("log4j2.configurationFile") == null
        && System.getProperty("spark.master") == null) {
      System.setProperty(
          "log4j2.configurationFile",
          String.valueOf(SparkCluster.class.getResource("log4j2.properties")));
    }
    try {
      return new SparkRunner(context(master), ModelFiles.texts());
    } catch (NoClassDefFoundError e) {
      throw new BadInputException("--spark needs Spark's jars: set SPARK_HOME");
    }
  }

  private static JavaSparkContext context(String master) {
    requireListening(master);
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "tiltbench")
            .setIfMissing("spark.ui.enabled", "false");
    if (LOOPBACK.matcher(master).matches()) {
      settings
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    List<Path> jars = jars();
    try {
      JavaSparkContext context = new JavaSparkContext(settings);
      jars.forEach(jar -> context.addJar(jar.toUri().toString()));
      return context;
    } catch (Exception e) {
      // Scala throws checked exceptions that it does not declare.
      throw new BadInputException("--spark " + master + ": " + e.getMessage());
    }
  }

  /** Spark itself would try for a minute, and then end the process. */
  private static void requireListening(String master) {
    Matcher address = STANDALONE.matcher(master);
    if (address.matches()) {
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(address.group(1), Integer.parseInt(address.group(2))),
            CONNECT_MILLISECONDS);
      } catch (IOException | IllegalArgumentException e) {
        throw new BadInputException(
            "--spark " + master + ": no master answers there: " + e.getMessage());
      }
    }
  }

  private static List<Path> jars() {
    Plugins.paths().stream()
        .filter(Files::isDirectory)
        .findFirst()
        .ifPresent(
            folder -> {
              throw new BadInputException(
                  "--classpath " + folder + ": Spark can send only jars, not a folder");
            });
    List<Path> jars =
        Stream.concat(
                Stream.of(Provenance.codeOf(Cluster.class), Provenance.codeOf(SparkCluster.class))
                    .filter(Files::isRegularFile),
                Plugins.paths().stream())
            .distinct()
            .toList();
    if (jars.stream().map(Path::getFileName).distinct().count() < jars.size()) {
      throw new BadInputException(
          "--classpath: Spark tells jars apart by their file names, and two have the same one");
    }
    return jars;
  }
}
