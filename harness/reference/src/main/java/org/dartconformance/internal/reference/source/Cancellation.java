package org.dartconformance.internal.reference.source;

/**
 * Lets a supervisor stop work whose time is up. Every loop or recursion that a small program can
 * make endless, or exponentially long, polls. With no supervisor, polling does nothing.
 */
public final class Cancellation {
  /** Held while a platform is being filled in. Analyses share it, so that must not stop halfway. */
  public static final Object SHARED_STATE = new Object();

  private static volatile Runnable check = () -> {};

  private Cancellation() {}

  /** Sets what a poll does. The check throws if the calling thread's work is no longer wanted. */
  public static void install(Runnable check) {
    Cancellation.check = check;
  }

  public static void poll() {
    check.run();
  }
}
