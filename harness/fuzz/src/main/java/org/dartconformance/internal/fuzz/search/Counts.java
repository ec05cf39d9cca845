package org.dartconformance.internal.fuzz.search;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** How far a search is. Only the searching thread writes, and any may read. */
public final class Counts {
  final AtomicInteger tried = new AtomicInteger();
  final AtomicInteger printing = new AtomicInteger();
  final AtomicInteger unsupported = new AtomicInteger();
  final AtomicInteger disagreements = new AtomicInteger();
  final AtomicInteger findings = new AtomicInteger();
  final AtomicInteger repeats = new AtomicInteger();
  final AtomicInteger known = new AtomicInteger();
  final AtomicInteger unreliable = new AtomicInteger();

  final AtomicLong settlingNanos = new AtomicLong();

  /** The time spent on grouping, reducing and confirming disagreements. */
  public Duration settling() {
    return Duration.ofNanos(settlingNanos.get());
  }

  /** The programs that the implementation has answered. */
  public int tried() {
    return tried.get();
  }

  /** Those of them that are valid and print something. */
  public int printing() {
    return printing.get();
  }

  /** Those of them that the implementation does not support, and that were not judged. */
  public int unsupported() {
    return unsupported.get();
  }

  public int disagreements() {
    return disagreements.get();
  }

  public int findings() {
    return findings.get();
  }

  /** The disagreements that have the cause of a finding. */
  public int repeats() {
    return repeats.get();
  }

  /** The disagreements that have the cause of a listed or a disputed case. */
  public int known() {
    return known.get();
  }

  /**
   * The disagreements that did not recur alone, or whose result depends on the language version.
   */
  public int unreliable() {
    return unreliable.get();
  }

  /** The disagreements that are not yet in any of those groups. */
  public int open() {
    return disagreements() - findings() - repeats() - known() - unreliable();
  }
}
