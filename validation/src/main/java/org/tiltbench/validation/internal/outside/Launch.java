package org.tiltbench.validation.internal.outside;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;

/**
 * One run of an outside program, which leaves no process behind.
 *
 * @param code its exit code; none if it ran out of time
 */
record Launch(OptionalInt code, String out, String err, double seconds) {
  private static final int KEPT_CHARACTERS = 1 << 16;
  private static final long DRAIN_MILLISECONDS = 2000;

  static Launch of(List<String> words, double limit) throws IOException, InterruptedException {
    try (ProcessTree family = new ProcessTree()) {
      long began = System.nanoTime();
      Process process = family.start(new ProcessBuilder(words));
      process.getOutputStream().close();
      Capture out = new Capture(process.getInputStream(), false);
      Capture err = new Capture(process.getErrorStream(), true);
      out.start();
      err.start();
      boolean ended = family.await(limit);
      double seconds = (System.nanoTime() - began) * 1e-9;
      family.end();
      return new Launch(
          ended ? OptionalInt.of(process.exitValue()) : OptionalInt.empty(),
          out.text(),
          err.text(),
          seconds);
    }
  }

  /** Empties a pipe, so that the program never waits for it, and keeps the start or the end. */
  private static final class Capture extends Thread {
    private final InputStream pipe;
    private final boolean keepEnd;
    private final StringBuilder kept = new StringBuilder();

    Capture(InputStream pipe, boolean keepEnd) {
      this.pipe = pipe;
      this.keepEnd = keepEnd;
      setDaemon(true);
    }

    @Override
    public void run() {
      char[] buffer = new char[8192];
      try (Reader reader = new InputStreamReader(pipe, StandardCharsets.UTF_8)) {
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
          keep(buffer, count);
        }
      } catch (IOException e) {
        // The program was ended and its pipe closed. What came before is kept.
      }
    }

    private synchronized void keep(char[] buffer, int count) {
      if (keepEnd || kept.length() < KEPT_CHARACTERS) {
        kept.append(buffer, 0, count);
      }
      if (keepEnd && kept.length() > 2 * KEPT_CHARACTERS) {
        kept.delete(0, KEPT_CHARACTERS);
      }
    }

    synchronized String text() throws InterruptedException {
      join(DRAIN_MILLISECONDS);
      return kept.toString();
    }
  }
}
