package org.dartconformance.internal.reference.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.jspecify.annotations.Nullable;

/** A type that is worked out on first use, which may turn out to depend on itself. */
public final class LazyType {
  /** The types that this thread is computing, outermost first. */
  private static final ThreadLocal<List<LazyType>> ACTIVE = ThreadLocal.withInitial(ArrayList::new);

  private static final Runnable SILENT = () -> {};

  private final boolean shared;
  private final boolean definesName;
  private final @Nullable Supplier<DartType> computation;
  private final Runnable onCycle;
  private volatile @Nullable DartType value;
  private boolean cyclic;

  private LazyType(
      boolean shared,
      boolean definesName,
      @Nullable Supplier<DartType> computation,
      Runnable onCycle) {
    this.shared = shared;
    this.definesName = definesName;
    this.computation = computation;
    this.onCycle = onCycle;
  }

  /** A type that is known already. */
  public static LazyType of(DartType type) {
    LazyType known = new LazyType(false, false, null, SILENT);
    known.value = type;
    return known;
  }

  /** A type that can only be part of a cycle which some other type reports. */
  public static LazyType of(SourceFile file, Supplier<DartType> computation) {
    return of(file, computation, SILENT);
  }

  /** A type that reports a cycle if it is the first in it to do so, and no definition is in it. */
  public static LazyType of(SourceFile file, Supplier<DartType> computation, Runnable onCycle) {
    return new LazyType(file.isPlatform(), false, computation, onCycle);
  }

  /** A bound, or what an alias or extension type stands for: it reports any cycle it is in. */
  public static LazyType definition(
      SourceFile file, Supplier<DartType> computation, Runnable onCycle) {
    return new LazyType(file.isPlatform(), true, computation, onCycle);
  }

  /** The type, which is invalid if it has been blamed for a cycle. */
  public DartType get() {
    DartType known = value;
    if (known != null || !shared) {
      return known != null ? known : compute();
    }
    // Parallel runs share the platform libraries, which refer to each other: one lock for them all.
    synchronized (Cancellation.SHARED_STATE) {
      known = value;
      return known != null ? known : compute();
    }
  }

  private DartType compute() {
    List<LazyType> active = ACTIVE.get();
    int start = active.indexOf(this);
    if (start >= 0) {
      blame(List.copyOf(active.subList(start, active.size())));
      return InvalidType.INSTANCE;
    }
    active.add(this);
    try {
      DartType computed = Objects.requireNonNull(computation).get();
      DartType result = cyclic ? InvalidType.INSTANCE : computed;
      value = result;
      return result;
    } finally {
      active.remove(active.size() - 1);
    }
  }

  private static void blame(List<LazyType> cycle) {
    List<LazyType> guilty = cycle.stream().filter(type -> type.definesName).toList();
    if (guilty.isEmpty()) {
      guilty = cycle.stream().filter(type -> type.onCycle != SILENT).limit(1).toList();
    }
    for (LazyType type : guilty) {
      if (!type.cyclic) {
        type.cyclic = true;
        type.onCycle.run();
      }
    }
  }
}
