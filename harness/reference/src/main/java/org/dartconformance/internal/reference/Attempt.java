package org.dartconformance.internal.reference;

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
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.interpreter.Heap;
import org.dartconformance.internal.reference.interpreter.HeapExhausted;
import org.dartconformance.internal.reference.interpreter.Interpreter;
import org.dartconformance.internal.reference.library.Platform;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.value.LimitExceeded;

/** Compiles and runs a program once, on another thread, and watches the clock and the heap. */
final class Attempt {
  static final Observation OUT_OF_MEMORY =
      new Observation.Crashed("The program ran out of memory.");

  private static final long MAX_HEAP_GROWTH = 256L << 20;
  private static final long WATCH_INTERVAL_MILLIS = 10;
  private static final long PATIENCE_SECONDS = 2;

  private final Platform platform;
  private final Program program;
  private final Duration timeout;
  private final CountDownLatch ended = new CountDownLatch(1);

  Attempt(Platform platform, Program program, Duration timeout) {
    this.platform = platform;
    this.program = program;
    this.timeout = timeout;
  }

  /** Turns any end of the program into a fact. */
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
          return OUT_OF_MEMORY;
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
      Problems problems = new Problems();
      Compilation compilation =
          Compiler.compile(platform, program, Designs.features(program.flags()), problems);
      if (problems.hasErrors()) {
        return new Observation.Analysed(problems.diagnostics());
      }
      FunctionElement main = Objects.requireNonNull(compilation.main());
      Interpreter.Result result = Interpreter.run(main, compilation.bodies());
      return new Observation.Ran(problems.diagnostics(), result.stdout(), result.thrown());
    } finally {
      ended.countDown();
    }
  }

  private static Observation describe(Throwable failure) {
    if (failure instanceof UnsupportedConstruct unsupported) {
      return new Observation.Unsupported(
          "The reference does not support " + unsupported.construct() + ".");
    }
    if (failure instanceof LimitExceeded) {
      return new Observation.Crashed(String.valueOf(failure.getMessage()));
    }
    if (failure instanceof HeapExhausted || failure instanceof OutOfMemoryError) {
      return OUT_OF_MEMORY;
    }
    if (failure instanceof StackOverflowError) {
      return new Observation.Crashed("The program, or a type in it, is nested too deeply.");
    }
    StackTraceElement[] frames = failure.getStackTrace();
    String place = frames.length == 0 ? "" : " at " + placeInReference(frames);
    return new Observation.Crashed("A fault in the reference: " + failure + place);
  }

  private static StackTraceElement placeInReference(StackTraceElement[] frames) {
    for (StackTraceElement frame : frames) {
      if (frame.getClassName().startsWith(Attempt.class.getPackageName())) {
        return frame;
      }
    }
    return frames[0];
  }
}
