package org.dartconformance.internal.reference.element;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a scope has under one base name.
 *
 * @param getter anything but a setter; a top-level or member variable appears as its getter
 */
public record Binding(@Nullable Element getter, @Nullable Element setter) {
  /** The binding of one element, on the side where it belongs. */
  public static Binding of(Element element) {
    return element instanceof FunctionElement function && function.isSetter()
        ? new Binding(null, element)
        : new Binding(element, null);
  }

  /** The getter side if there is one, or else the setter. */
  public Element either() {
    return getter != null ? getter : Objects.requireNonNull(setter);
  }

  /** This, with what it lacks taken from the other. */
  public Binding or(Binding other) {
    return new Binding(
        getter != null ? getter : other.getter, setter != null ? setter : other.setter);
  }
}
