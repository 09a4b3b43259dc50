package org.tiltbench.benchmarks.internal.harness;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.openjdk.jmh.results.BenchmarkResult;
import org.tiltbench.samplers.BadInputException;

/**
 * What a fork measured, as text for the journal. JMH can write its JSON but not read it, so this is
 * its own serial form.
 */
final class StoredForks {
  /** A journal is a file that anybody may have written. */
  private static final ObjectInputFilter JMH_ONLY =
      ObjectInputFilter.Config.createFilter(
          "maxdepth=40;org.openjdk.jmh.**;java.lang.*;java.util.*;java.util.concurrent.TimeUnit;!*");

  private StoredForks() {}

  static String text(Collection<BenchmarkResult> results) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream objects = new ObjectOutputStream(new DeflaterOutputStream(bytes))) {
      objects.writeObject(results.toArray(BenchmarkResult[]::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  static List<BenchmarkResult> read(String text) {
    try (ObjectInputStream objects =
        new ObjectInputStream(
            new InflaterInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text))))) {
      objects.setObjectInputFilter(JMH_ONLY);
      return List.of((BenchmarkResult[]) objects.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new BadInputException(
          "--resume: the journal holds a fork that cannot be read: " + e.getMessage());
    }
  }
}
