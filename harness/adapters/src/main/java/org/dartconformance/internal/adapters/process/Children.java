package org.dartconformance.internal.adapters.process;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.dartconformance.internal.input.SystemEncoding;

/** The processes that one implementation started. Closing it ends them all, and allows no more. */
public final class Children implements AutoCloseable {
  private static final int SECONDS_TO_DIE = 5;

  private final Map<Process, Integer> alive = new HashMap<>();
  private final Strays strays = new Strays();
  private int started;
  private boolean closed;

  /** Starts a process; once closed, it acts as if the caller had been interrupted. */
  public synchronized Process start(ProcessBuilder builder)
      throws IOException, InterruptedException {
    if (closed) {
      throw new InterruptedException("the implementation is closed");
    }
    Optional<String> garbled = SystemEncoding.problemWith(builder.command().stream());
    if (garbled.isPresent()) {
      throw new IOException(garbled.get());
    }
    strays.mark(builder, ++started);
    Process process = builder.start();
    alive.put(process, started);
    return process;
  }

  /**
   * Ends a process with all that it started, and waits for that. What one that exited by itself
   * left behind may be a compile server that others use, so it lives until {@link #close}.
   */
  public void end(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      // Joining ignores interrupts, which are the very reason for most of these calls.
      process.onExit().completeOnTimeout(process, SECONDS_TO_DIE, TimeUnit.SECONDS).join();
      numberOf(process).ifPresent(strays::end);
    }
    synchronized (this) {
      alive.remove(process);
    }
  }

  private synchronized Optional<Integer> numberOf(Process process) {
    return Optional.ofNullable(alive.get(process));
  }

  @Override
  public void close() {
    List<Process> all;
    synchronized (this) {
      closed = true;
      all = List.copyOf(alive.keySet());
    }
    all.forEach(this::end);
    strays.endAll();
  }
}
