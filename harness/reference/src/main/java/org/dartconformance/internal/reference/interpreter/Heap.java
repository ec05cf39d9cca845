package org.dartconformance.internal.reference.interpreter;

/** The JVM's heap, which all runs share with each other and with the harness. */
public final class Heap {
  /** Leaves room for the harness, and for what is allocated between two looks at the heap. */
  private static final long CEILING = Runtime.getRuntime().maxMemory() / 2;

  private Heap() {}

  /** The bytes that are taken, garbage included. */
  public static long inUse() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** Whether the live objects take more than {@code limit} bytes, or more than is safe. */
  public static boolean exceeds(long limit) {
    return exceeds(Math.min(limit, CEILING), 0);
  }

  static boolean hasRoomFor(long bytes) {
    return !exceeds(CEILING, bytes);
  }

  private static synchronized boolean exceeds(long limit, long more) {
    // The margin keeps a program that lives just under the limit from collecting all the time.
    if (inUse() + more <= limit + limit / 4) {
      return false;
    }
    System.gc();
    return inUse() + more > limit;
  }
}
