package org.dartconformance.internal.reference.interpreter;

/** The JVM's heap, which all runs share with each other and with the harness. */
public final class Heap {
  private static final long SIZE = Runtime.getRuntime().maxMemory();

  /** What the harness itself keeps, when that was last measured. */
  private static long baseline;

  private Heap() {}

  /** The bytes that are taken, garbage included. */
  public static long inUse() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** Measures what is live while no program runs, so that none is charged for it. */
  public static synchronized void measureBaseline() {
    System.gc();
    baseline = inUse();
  }

  /** Whether the live objects take more than {@code limit} bytes, or more than is safe. */
  public static boolean exceeds(long limit) {
    return !fits(0, limit);
  }

  static boolean hasRoomFor(long bytes) {
    return fits(bytes, SIZE);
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
