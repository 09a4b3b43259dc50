package org.tiltbench.results.internal.stored;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a result came from.
 *
 * @param build the version and a digest of the jar
 */
public record Provenance(
    long seed,
    String profile,
    String started,
    String build,
    String jvm,
    String system,
    String processor,
    int cores) {
  /** Of a file that does not say. */
  public static final Provenance UNKNOWN = new Provenance(0, "", "", "", "", "", "", 0);

  public static Provenance now(long seed, String profile) {
    return new Provenance(
        seed,
        profile,
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        version() + " " + Digests.of(codeOf(Provenance.class)),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        processorName(),
        Runtime.getRuntime().availableProcessors());
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Provenance.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  public String machine() {
    return Stream.of(system, processor, cores + " cores")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** The same run, of another build. */
  public Provenance ofJar(Path jar, String version) {
    return new Provenance(
        seed, profile, started, version + " " + Digests.of(jar), jvm, system, processor, cores);
  }

  /** Java has no property for it; Linux and Windows each keep it in their own place. */
  private static String processorName() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse("");
    } catch (IOException | UncheckedIOException e) {
      return Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), "");
    }
  }

  /** The jar or the folder from which a class was loaded. */
  public static Path codeOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
