package org.dartconformance.internal.reference.supervision;

import java.util.concurrent.CancellationException;
import org.dartconformance.internal.reference.interpreter.RunSettings;
import org.dartconformance.internal.reference.source.Cancellation;

/** Makes threads that can run the reference: their stack is deep, and an interrupt stops them. */
public final class WorkerThreads {
  /** For a run on one of these threads. */
  public static final RunSettings RUN_SETTINGS = new RunSettings(100_000, Heap::requireRoomFor);

  /** The stack that the interpreter needs to reach that depth. */
  private static final long STACK_BYTES = 256L << 20;

  static {
    Cancellation.install(WorkerThreads::stopIfInterrupted);
  }

  private WorkerThreads() {}

  /** A daemon thread, not yet started. */
  public static Thread create(Runnable work) {
    Thread thread = new Thread(null, work, "reference", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted() && !Thread.holdsLock(Cancellation.SHARED_STATE)) {
      throw new CancellationException();
    }
  }
}
