package org.dartconformance.internal.reference.element;

import java.util.function.Supplier;
import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.jspecify.annotations.Nullable;

/** A type that is worked out on first use, which may turn out to depend on itself. */
public final class LazyType {
  private final Object lock;
  private final Supplier<DartType> computation;
  private final Runnable onCycle;
  private volatile @Nullable DartType value;
  private boolean computing;
  private boolean cyclic;

  private LazyType(Object lock, Supplier<DartType> computation, Runnable onCycle) {
    this.lock = lock;
    this.computation = computation;
    this.onCycle = onCycle;
  }

  /** A type that is known already. */
  public static LazyType of(DartType type) {
    LazyType known = new LazyType(type, () -> type, () -> {});
    known.value = type;
    return known;
  }

  /** A type that can only be part of a cycle which some other type reports. */
  public static LazyType of(SourceFile file, Supplier<DartType> computation) {
    return of(file, computation, () -> {});
  }

  /** A type that is invalid, after one call of {@code onCycle}, if computing it needs it. */
  public static LazyType of(SourceFile file, Supplier<DartType> computation, Runnable onCycle) {
    // Parallel runs share the platform libraries, which refer to each other: one lock for them all.
    return new LazyType(
        file.isPlatform() ? Cancellation.SHARED_STATE : computation, computation, onCycle);
  }

  public DartType get() {
    DartType known = value;
    if (known != null) {
      return known;
    }
    synchronized (lock) {
      known = value;
      return known != null ? known : compute();
    }
  }

  private DartType compute() {
    if (computing) {
      if (!cyclic) {
        cyclic = true;
        onCycle.run();
      }
      return InvalidType.INSTANCE;
    }
    computing = true;
    try {
      DartType computed = computation.get();
      DartType result = cyclic ? InvalidType.INSTANCE : computed;
      value = result;
      return result;
    } finally {
      computing = false;
    }
  }
}
