package org.tiltbench.benchmarks.internal.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.tiltbench.benchmarks.internal.SecondaryMetrics;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.plugins.Plugins;

/** The code that a fork runs: this program's, or another jar's. */
public record Build(String classPath, String version) {
  private static final String CLASS_PATH = "java.class.path";

  public static Build own() {
    // Under spark-submit the program is not on the class path. With the launcher's --spark, far
    // more is.
    Path jar = Provenance.codeOf(Build.class);
    return new Build(
        jar.equals(Provenance.codeOf(Runner.class))
            ? jar.toString()
            : System.getProperty(CLASS_PATH),
        Provenance.version());
  }

  public static Build of(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new BadInputException("--against " + path + ": no such file");
    }
    try (JarFile jar = new JarFile(path.toFile())) {
      String whole = path.toAbsolutePath().toString();
      if (whole.contains(File.pathSeparator)) {
        throw new BadInputException(
            "--against "
                + path
                + ": a class path cannot hold '"
                + File.pathSeparator
                + "'; move the jar");
      }
      if (jar.getEntry(SecondaryMetrics.class.getName().replace('.', '/') + ".class") == null
          || jar.getManifest() == null) {
        throw new BadInputException(
            "--against " + path + ": not a build of tiltbench; give its cli/target/tiltbench.jar");
      }
      return new Build(
          whole,
          Objects.requireNonNullElse(
              jar.getManifest().getMainAttributes().getValue("Implementation-Version"), "unknown"));
    } catch (IOException e) {
      throw new BadInputException("--against " + path + ": not a jar: " + e.getMessage());
    }
  }

  /** JMH starts a fork with the class path of this property, and has no option for another. */
  RunResult run(Options options) throws RunnerException {
    // JMH's lock is one file for the whole machine, and would fail every job of a second user.
    System.setProperty("jmh.ignoreLock", "true");
    if (options.getForkCount().orElse(1) == 0) {
      return new Runner(options).runSingle();
    }
    String own =
        System.setProperty(
            CLASS_PATH,
            Stream.concat(Stream.of(classPath), Plugins.paths().stream().map(Path::toString))
                .collect(Collectors.joining(File.pathSeparator)));
    try {
      return new Runner(options).runSingle();
    } finally {
      System.setProperty(CLASS_PATH, own);
    }
  }
}
