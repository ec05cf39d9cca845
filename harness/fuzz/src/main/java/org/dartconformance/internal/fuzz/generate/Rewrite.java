package org.dartconformance.internal.fuzz.generate;

import java.util.function.Function;
import java.util.stream.Stream;
import org.dartconformance.internal.fuzz.oracle.Examined;

/**
 * One way of changing programs.
 *
 * @param patches gives the change for each place where it applies
 */
record Rewrite(String name, Effect effect, Function<Examined, Stream<Patch>> patches) {
  /** What a rewrite is meant to do. The reference has the last word on each program. */
  enum Effect {
    /** If the new program compiles, its result is that of the old. */
    KEEPS_RESULT,
    /** The new program may have any result. */
    VARIES,
    /** The new program has a compile-time error. */
    BREAKS
  }

  static Rewrite keeping(String name, Function<Examined, Stream<Patch>> patches) {
    return new Rewrite(name, Effect.KEEPS_RESULT, patches);
  }

  static Rewrite varying(String name, Function<Examined, Stream<Patch>> patches) {
    return new Rewrite(name, Effect.VARIES, patches);
  }

  static Rewrite breaking(String name, Function<Examined, Stream<Patch>> patches) {
    return new Rewrite(name, Effect.BREAKS, patches);
  }
}
