package org.dartconformance.internal.reference.element;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A place on every element where a later phase keeps what it has worked out, so that the result
 * lives exactly as long as the element. Create each slot once, as a constant. Thread-safe.
 */
public final class Slot<T> {
  private static final AtomicInteger COUNT = new AtomicInteger();

  private final int index = COUNT.getAndIncrement();

  @SuppressWarnings("unchecked") // Only set() writes at this index.
  public @Nullable T get(Element element) {
    return (T) element.slot(index);
  }

  public void clear(Element element) {
    element.setSlot(index, null);
  }

  public void set(Element element, T value) {
    element.setSlot(index, value);
  }
}
