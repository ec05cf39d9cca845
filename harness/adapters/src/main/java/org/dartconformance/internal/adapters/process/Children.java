package org.dartconformance.internal.adapters.process;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The processes that one implementation started. Closing it ends them all, and allows no more. */
public final class Children implements AutoCloseable {
  private static final int SECONDS_TO_DIE = 5;

  private final Set<Process> alive = new HashSet<>();
  private boolean closed;

  /** Starts a process; once closed, it acts as if the caller had been interrupted. */
  public synchronized Process start(ProcessBuilder builder)
      throws IOException, InterruptedException {
    if (closed) {
      throw new InterruptedException("the implementation is closed");
    }
    Process process = builder.start();
    alive.add(process);
    return process;
  }

  /** Ends a process with all that it started, and waits for that. */
  public void end(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      // Joining ignores interrupts, which are the very reason for most of these calls.
      process.onExit().completeOnTimeout(process, SECONDS_TO_DIE, TimeUnit.SECONDS).join();
    }
    synchronized (this) {
      alive.remove(process);
    }
  }

  @Override
  public void close() {
    List<Process> all;
    synchronized (this) {
      closed = true;
      all = List.copyOf(alive);
    }
    all.forEach(this::end);
  }
}
