package org.tiltbench.validation.internal.outside;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A process with all that it starts. A child whose parent has ended is nobody's descendant, so on
 * Linux each is also known by a mark in its environment.
 */
final class ProcessTree implements AutoCloseable {
  private static final String MARK = "TILTBENCH_REPLICA";
  private static final long LOOK_MILLISECONDS = 250;
  private static final int MOST_SWEEPS = 50;

  private final String mark = UUID.randomUUID().toString();
  private final Set<ProcessHandle> members = ConcurrentHashMap.newKeySet();
  private final Thread atExit = new Thread(this::end);
  private @Nullable Process parent;

  ProcessTree() {
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  Process start(ProcessBuilder builder) throws IOException {
    builder.environment().put(MARK, mark);
    Process started = builder.start();
    parent = started;
    members.add(started.toHandle());
    return started;
  }

  /** Whether the parent ended in time. */
  boolean await(double seconds) throws InterruptedException {
    Process process = Objects.requireNonNull(parent);
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    while (!process.waitFor(
        Math.min(LOOK_MILLISECONDS * 1_000_000, deadline - System.nanoTime()),
        TimeUnit.NANOSECONDS)) {
      process.descendants().forEach(members::add);
      if (System.nanoTime() - deadline >= 0) {
        return false;
      }
    }
    return true;
  }

  /** Again and again, since one may start another just before it is ended. */
  void end() {
    members.forEach(ProcessHandle::destroyForcibly);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<ProcessHandle> marked = ProcessHandle.allProcesses().filter(this::isMarked).toList();
      if (marked.isEmpty()) {
        return;
      }
      marked.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private boolean isMarked(ProcessHandle process) {
    try {
      return Files.readString(
              Path.of("/proc", Long.toString(process.pid()), "environ"),
              StandardCharsets.ISO_8859_1)
          .contains(MARK + "=" + mark);
    } catch (IOException e) {
      // It has ended, or belongs to another user, or this is not Linux.
      return false;
    }
  }

  @Override
  public void close() {
    end();
    Runtime.getRuntime().removeShutdownHook(atExit);
  }
}
