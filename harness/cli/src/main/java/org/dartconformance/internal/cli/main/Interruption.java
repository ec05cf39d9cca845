package org.dartconformance.internal.cli.main;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.dartconformance.internal.cli.Unsaved;

/**
 * Turns Ctrl-C or SIGTERM into an interrupt of the running command, and gives that time to save its
 * work.
 */
final class Interruption {
  private static final int SECONDS_TO_FINISH = 5;

  private Interruption() {}

  static int guard(IntSupplier command) {
    Thread worker = Thread.currentThread();
    CompletableFuture<Boolean> finished = new CompletableFuture<>();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  if (!finished.isDone()) {
                    worker.interrupt();
                    awaitEnd(finished);
                    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                  }
                }));
    try {
      return command.getAsInt();
    } finally {
      finished.complete(true);
    }
  }

  private static void awaitEnd(CompletableFuture<Boolean> finished) {
    try {
      Unsaved.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    finished.completeOnTimeout(false, SECONDS_TO_FINISH, TimeUnit.SECONDS).join();
  }
}
