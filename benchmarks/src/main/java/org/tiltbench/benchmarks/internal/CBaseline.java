package org.tiltbench.benchmarks.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The tuned scalar C program for plain cloning, compiled for this machine. */
final class CBaseline implements AutoCloseable {
  /** What the program prints. */
  record Result(double psi, double cpuSeconds) {}

  private final Path folder;
  private final Path source;
  private final Path program;

  CBaseline() throws IOException, InterruptedException {
    folder = Files.createTempDirectory("tiltbench-baseline");
    source = folder.resolve("cloning.c");
    program = folder.resolve("cloning");
    try (InputStream bundled =
        Objects.requireNonNull(CBaseline.class.getResourceAsStream("cloning.c"))) {
      Files.copy(bundled, source);
      execute(
          List.of(
              "cc", "-O3", "-march=native", "-o", program.toString(), source.toString(), "-lm"));
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /** Takes sites, λ, walkers, interval, duration and seed. */
  Result run(Number... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    Stream.of(arguments).map(Number::toString).forEach(command::add);
    String[] printed = execute(command).strip().split(" ", -1);
    return new Result(Double.parseDouble(printed[0]), Double.parseDouble(printed[1]));
  }

  private static String execute(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command.get(0) + " failed: " + output);
    }
    return output;
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(program);
    Files.deleteIfExists(source);
    Files.delete(folder);
  }
}
