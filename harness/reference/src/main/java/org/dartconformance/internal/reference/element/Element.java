package org.dartconformance.internal.reference.element;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Something that a name can stand for. Elements compare by identity. */
public abstract class Element {
  private static final @Nullable Object[] NO_SLOTS = {};

  private final String name;
  private volatile @Nullable Object[] slots = NO_SLOTS;

  protected Element(String name) {
    this.name = name;
  }

  /** The name as declared: with no {@code =} for a setter, and empty if there is none. */
  public final String name() {
    return name;
  }

  public final boolean isPrivate() {
    return name.startsWith("_");
  }

  final @Nullable Object slot(int index) {
    @Nullable Object[] current = slots;
    return index < current.length ? current[index] : null;
  }

  final synchronized void setSlot(int index, @Nullable Object value) {
    @Nullable Object[] grown = Arrays.copyOf(slots, Math.max(slots.length, index + 1));
    grown[index] = value;
    slots = grown;
  }

  @Override
  public String toString() {
    return name;
  }
}
