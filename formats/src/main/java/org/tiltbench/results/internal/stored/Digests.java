package org.tiltbench.results.internal.stored;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.tiltbench.results.internal.text.RefusedFileException;

/** Short fingerprints, which tell whether an input has changed. */
public final class Digests {
  private record Stamp(Path file, FileTime changed, long size) {}

  private static final Map<List<Stamp>, String> KNOWN = new ConcurrentHashMap<>();

  private Digests() {}

  public static String of(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)), 0, 16);
  }

  /**
   * Of a file, or of all the files in a folder. They are read again only if their stamps change.
   */
  public static String of(Path path) {
    try (Stream<Path> paths = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      List<Stamp> stamps = new ArrayList<>();
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        stamps.add(new Stamp(file, Files.getLastModifiedTime(file), Files.size(file)));
      }
      if (!KNOWN.containsKey(stamps)) {
        MessageDigest digest = sha256();
        for (Stamp stamp : stamps) {
          digest.update(Files.readAllBytes(stamp.file()));
        }
        KNOWN.put(stamps, HexFormat.of().formatHex(digest.digest(), 0, 6));
      }
      return Objects.requireNonNull(KNOWN.get(stamps));
    } catch (IOException e) {
      throw new RefusedFileException(path + ": cannot be read: " + e.getMessage());
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
