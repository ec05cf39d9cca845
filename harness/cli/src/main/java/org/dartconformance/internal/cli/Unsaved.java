package org.dartconformance.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Tells the shutdown hook that a command has results that are not on disk yet. */
public final class Unsaved {
  private static final int SECONDS_TO_SAVE = 30;

  private static volatile CountDownLatch saving = new CountDownLatch(0);

  private Unsaved() {}

  static void begin() {
    saving = new CountDownLatch(1);
  }

  static void end() {
    saving.countDown();
  }

  /** Waits until they are saved, and gives up after a time. */
  public static void await() throws InterruptedException {
    saving.await(SECONDS_TO_SAVE, TimeUnit.SECONDS);
  }
}
