package org.dartconformance.internal.reference.supervision;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.execution.ProgramRunner;

/** Compiles and runs a program once, on another thread, and watches the clock and the heap. */
final class Attempt {

  private static final long MAX_HEAP_GROWTH = 256L << 20;
  private static final long WATCH_INTERVAL_MILLIS = 10;
  private static final long PATIENCE_SECONDS = 2;

  private final ProgramRunner runner;
  private final Program program;
  private final Duration timeout;
  private final CountDownLatch ended = new CountDownLatch(1);

  Attempt(ProgramRunner runner, Program program, Duration timeout) {
    this.runner = runner;
    this.program = program;
    this.timeout = timeout;
  }

  /** Turns every way in which the program can end into an observation. */
  Observation make(ExecutorService threads) throws InterruptedException {
    long heapLimit = Heap.inUse() + MAX_HEAP_GROWTH;
    Future<Observation> work = threads.submit(this::compileAndRun);
    Observation observation;
    try {
      observation = watch(work, heapLimit);
    } finally {
      work.cancel(true);
    }
    // A stopped program holds its memory until it has unwound, and the next must not pay for that.
    ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    return observation;
  }

  private Observation watch(Future<Observation> work, long heapLimit) throws InterruptedException {
    long start = System.nanoTime();
    while (true) {
      try {
        return work.get(WATCH_INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (ExecutionException e) {
        return describe(Objects.requireNonNull(e.getCause()));
      } catch (TimeoutException stillRunning) {
        if (Heap.exceeds(heapLimit)) {
          return ProgramRunner.OUT_OF_MEMORY;
        }
        if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) > timeout.toMillis()) {
          return new Observation.TimedOut(
              "The program was stopped after " + timeout.toMillis() + " ms.");
        }
      }
    }
  }

  private Observation compileAndRun() {
    try {
      return runner.observe(program);
    } finally {
      ended.countDown();
    }
  }

  private static Observation describe(Throwable failure) {
    if (failure instanceof HeapExhausted || failure instanceof OutOfMemoryError) {
      return ProgramRunner.OUT_OF_MEMORY;
    }
    if (failure instanceof StackOverflowError) {
      return new Observation.Crashed("The program, or a type in it, is nested too deeply.");
    }
    return new Observation.Crashed("A fault in the reference: " + InternalFaults.describe(failure));
  }
}
