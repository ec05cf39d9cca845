package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.LimitExceeded;

/** Keeps one run from taking the harness down with it. */
final class Limits {

  /** Nested expressions, statements and calls; a simple recursive call takes four. */
  private static final int MAX_DEPTH = 100_000;

  /** Depth that is lent for making the {@code StackOverflowError}. */
  private static final int RESERVE_DEPTH = 1_000;

  private static final int MAX_OUTPUT = 1 << 20;
  private static final long MAX_SINGLE_ALLOCATION = 128L << 20;
  private static final long HEAP_CHECK_INTERVAL = 2L << 20;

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

  /** For what could fill the heap before the thread that supervises the run looks at it again. */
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
    if (!Heap.hasRoomFor(bytes)) {
      throw new HeapExhausted();
    }
  }

  static void checkOutput(long length) {
    if (length > MAX_OUTPUT) {
      throw new LimitExceeded("The program printed more than " + MAX_OUTPUT + " characters.");
    }
  }
}
