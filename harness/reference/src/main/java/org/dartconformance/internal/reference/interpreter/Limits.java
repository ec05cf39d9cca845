package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.LimitExceeded;

/** Keeps one run from taking the harness down with it. */
final class Limits {
  /** A rough size for an object or an element of a collection. */
  static final int OBJECT_BYTES = 64;

  /** Nested expressions, statements and calls; a simple recursive call takes four. */
  private static final int MAX_DEPTH = 100_000;

  /** Depth that is lent for making the {@code StackOverflowError}. */
  private static final int RESERVE_DEPTH = 1_000;

  private static final int MAX_OUTPUT = 1 << 20;
  private static final long MAX_SINGLE_ALLOCATION = 128L << 20;
  private static final long MAX_HEAP_GROWTH = 256L << 20;
  private static final long HEAP_CHECK_INTERVAL = 16L << 20;

  private final long heapAtStart = heapInUse();
  private int depth;
  private int maxDepth = MAX_DEPTH;
  private long allocatedSinceCheck;

  void enter() {
    depth++;
  }

  void leave() {
    depth--;
  }

  /** Throws a Dart {@code StackOverflowError} if calls are nested too deeply. */
  void checkDepth(Isolate isolate) {
    Cancellation.poll();
    if (depth > maxDepth) {
      maxDepth += RESERVE_DEPTH;
      DartThrow overflow = isolate.error("StackOverflowError");
      maxDepth = MAX_DEPTH;
      throw overflow;
    }
  }

  /**
   * Garbage is harmless, so what counts is the heap in use. Runs share the heap; only one that
   * allocates a lot ever looks at it, and so only such a run can be blamed.
   */
  void allocate(long bytes) {
    if (bytes < 0 || bytes > MAX_SINGLE_ALLOCATION) {
      throw new LimitExceeded(
          "The program asked for more than "
              + (MAX_SINGLE_ALLOCATION >> 20)
              + " MB of memory at once.");
    }
    allocatedSinceCheck += bytes;
    if (allocatedSinceCheck < HEAP_CHECK_INTERVAL) {
      return;
    }
    allocatedSinceCheck = 0;
    long ceiling =
        Math.min(heapAtStart + MAX_HEAP_GROWTH, Runtime.getRuntime().maxMemory() / 3 * 2);
    if (heapInUse() + bytes > ceiling) {
      System.gc();
      if (heapInUse() + bytes > ceiling) {
        throw new LimitExceeded("The program ran out of memory.");
      }
    }
  }

  private static long heapInUse() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  static void checkOutput(long length) {
    if (length > MAX_OUTPUT) {
      throw new LimitExceeded("The program printed more than " + MAX_OUTPUT + " characters.");
    }
  }
}
