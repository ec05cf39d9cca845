package org.dartconformance.internal.reference.supervision;

/** The JVM's heap, which all runs share with each other and with the harness. */
final class Heap {
  private static final long SIZE = Runtime.getRuntime().maxMemory();

  /** What the harness itself keeps, when that was last measured. */
  private static long baseline;

  private Heap() {}

  /** The bytes that are taken, garbage included. */
  static long inUse() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** Measures what is live while no program runs, so that none is charged for it. */
  static synchronized void measureBaseline() {
    System.gc();
    baseline = inUse();
  }

  /** Whether the live objects take more than {@code limit} bytes, or more than is safe. */
  static boolean exceeds(long limit) {
    return !fits(0, limit);
  }

  /** Throws {@link HeapExhausted} unless so many more bytes fit. */
  static void requireRoomFor(long bytes) {
    if (!fits(bytes, SIZE)) {
      throw new HeapExhausted();
    }
  }

  private static synchronized boolean fits(long more, long limit) {
    // The other half is for the harness, and for what is allocated between two looks at the heap.
    long ceiling = Math.min(limit, baseline + (SIZE - baseline) / 2);
    // This keeps a program that lives just under the ceiling from collecting all the time.
    long margin = Math.min(ceiling, SIZE - ceiling) / 4;
    if (inUse() + more <= ceiling + margin) {
      return true;
    }
    System.gc();
    return inUse() + more <= ceiling;
  }
}
