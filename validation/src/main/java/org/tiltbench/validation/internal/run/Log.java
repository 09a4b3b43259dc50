package org.tiltbench.validation.internal.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.tiltbench.results.internal.stored.Digests;
import org.tiltbench.results.internal.stored.Interruption;

/**
 * A file to which lines of a checksum, a key and a text are added. A line that a crash cut short,
 * or that the disk damaged, fails its checksum and is passed over.
 */
final class Log implements AutoCloseable {
  /**
   * A line is safe from the end of the process at once, and from that of the machine with the first
   * one after this long.
   */
  private static final long FLUSH_NANOS = 1_000_000_000;

  private final Path path;
  private final FileChannel channel;
  private final Map<String, String> earlier = new ConcurrentHashMap<>();
  private long flushed = System.nanoTime();

  Log(Path path) throws IOException {
    this.path = path;
    channel =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
    // This reader replaces what is no UTF-8, where Files.lines would give up.
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8))) {
      reader
          .lines()
          .map(line -> line.split(" ", 3))
          .filter(parts -> parts.length == 3 && parts[0].equals(checksum(parts[1], parts[2])))
          .forEach(parts -> earlier.put(parts[1], parts[2]));
    }
  }

  private static String checksum(String key, String text) {
    CRC32 sum = new CRC32();
    sum.update((key + text).getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(sum.getValue());
  }

  /** What an earlier run stored. */
  Optional<String> find(String key) {
    return Optional.ofNullable(earlier.get(Digests.of(key)));
  }

  /** The text must be one line. It follows a line break, which ends whatever a crash left. */
  void add(String key, String text) {
    String digest = Digests.of(key);
    append(
        ByteBuffer.wrap(
            ("\n" + checksum(digest, text) + " " + digest + " " + text)
                .getBytes(StandardCharsets.UTF_8)));
  }

  private synchronized void append(ByteBuffer line) {
    try {
      while (line.hasRemaining()) {
        channel.write(line);
      }
      if (System.nanoTime() - flushed > FLUSH_NANOS) {
        channel.force(false);
        flushed = System.nanoTime();
      }
    } catch (IOException e) {
      throw Interruption.ofWriting(path, e);
    }
  }

  synchronized void clear() {
    try {
      channel.truncate(0);
      earlier.clear();
    } catch (IOException e) {
      throw Interruption.ofWriting(path, e);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
