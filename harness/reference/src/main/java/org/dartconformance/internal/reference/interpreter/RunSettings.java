package org.dartconformance.internal.reference.interpreter;

import java.util.function.LongConsumer;

/**
 * What the host of the interpreter decides for one run.
 *
 * @param maxDepth how many expressions, statements and calls may be nested before the program gets
 *     a {@code StackOverflowError}. A simple recursive call takes four. The host's stack must hold
 *     100 more
 * @param heapCheck called after every few megabytes of allocation, with the bytes that are about to
 *     be allocated. It may end the run by throwing
 */
public record RunSettings(int maxDepth, LongConsumer heapCheck) {
  /** Settings with this depth limit and no heap check. */
  public static RunSettings withMaxDepth(int maxDepth) {
    return new RunSettings(maxDepth, bytes -> {});
  }
}
