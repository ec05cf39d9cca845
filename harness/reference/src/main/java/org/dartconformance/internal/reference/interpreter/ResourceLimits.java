package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.LimitExceeded;

/** Limits the call depth, the output and the allocations of one run. */
final class ResourceLimits {

  /** The further depth that constructing the {@code StackOverflowError} may use. */
  private static final int RESERVE_DEPTH = 100;

  private static final int MAX_OUTPUT = 1 << 20;
  private static final long MAX_SINGLE_ALLOCATION = 128L << 20;
  private static final long HEAP_CHECK_INTERVAL = 2L << 20;

  private final RunSettings settings;
  private int depth;
  private int maxDepth;
  private long allocatedSinceCheck;

  ResourceLimits(RunSettings settings) {
    this.settings = settings;
    this.maxDepth = settings.maxDepth();
  }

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
      maxDepth = settings.maxDepth();
      throw overflow;
    }
  }

  /** Called before an allocation whose size the program chooses, such as {@code List.filled}. */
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
    settings.heapCheck().accept(bytes);
  }

  static void checkOutput(long length) {
    if (length > MAX_OUTPUT) {
      throw new LimitExceeded("The program printed more than " + MAX_OUTPUT + " characters.");
    }
  }
}
