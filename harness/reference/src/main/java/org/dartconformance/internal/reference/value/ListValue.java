package org.dartconformance.internal.reference.value;

import java.util.List;
import org.dartconformance.internal.reference.type.DartType;

/** A built-in list. Its class is {@code _List} of {@code dart:core}. */
public final class ListValue {
  /** The changes that a list allows. */
  public enum Mutability {
    GROWABLE,
    FIXED_LENGTH,
    UNMODIFIABLE
  }

  private final DartType elementType;
  private final List<Object> elements;
  private final Mutability mutability;

  /** Takes ownership of {@code elements}. */
  public ListValue(DartType elementType, List<Object> elements, Mutability mutability) {
    this.elementType = elementType;
    this.elements = elements;
    this.mutability = mutability;
  }

  /** The erased, closed type argument. */
  public DartType elementType() {
    return elementType;
  }

  /** The live elements. A caller that changes them checks {@link #mutability} first. */
  public List<Object> elements() {
    return elements;
  }

  /** The changes that this list allows. */
  public Mutability mutability() {
    return mutability;
  }
}
