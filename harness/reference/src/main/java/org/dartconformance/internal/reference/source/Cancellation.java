package org.dartconformance.internal.reference.source;

import java.util.concurrent.CancellationException;

/**
 * Lets work stop when its time is up, which its thread learns by an interrupt. Every loop or
 * recursion that a small program can make endless, or exponentially long, polls.
 */
public final class Cancellation {
  /** Held while state that all programs share is being built, which must not stop half done. */
  public static final Object SHARED_STATE = new Object();

  private Cancellation() {}

  /** Throws {@link CancellationException} if the work is no longer wanted. */
  public static void poll() {
    if (Thread.currentThread().isInterrupted() && !Thread.holdsLock(SHARED_STATE)) {
      throw new CancellationException();
    }
  }
}
