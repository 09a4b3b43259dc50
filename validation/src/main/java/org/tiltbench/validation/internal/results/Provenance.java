package org.tiltbench.validation.internal.results;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Objects;

/**
 * Where a result came from.
 *
 * @param build the version and a digest of the jar
 */
public record Provenance(
    long seed, String profile, String started, String build, String jvm, String system, int cores) {

  public static Provenance now(long seed, String profile) {
    return new Provenance(
        seed,
        profile,
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        version() + " " + digest(),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Provenance.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  private static String digest() {
    CodeSource source = Provenance.class.getProtectionDomain().getCodeSource();
    try {
      byte[] jar = Files.readAllBytes(Path.of(source.getLocation().toURI()));
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(jar), 0, 6);
    } catch (IOException | URISyntaxException | NoSuchAlgorithmException e) {
      // Classes run from a folder have no single file to digest.
      return "classes";
    }
  }
}
