package org.dartconformance.internal.fuzz.generate;

import java.util.List;
import java.util.Random;

/** Draws with {@link Random#nextInt(int)} alone, whose results every JVM must give alike. */
final class Draw {
  private Draw() {}

  static <T> T one(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Neighbouring seeds give similar first numbers, so the seed is scrambled. */
  static Random seeded(long seed) {
    long mixed = (seed ^ (seed >>> 31)) * 0x9E3779B97F4A7C15L;
    return new Random(mixed ^ (mixed >>> 29));
  }
}
