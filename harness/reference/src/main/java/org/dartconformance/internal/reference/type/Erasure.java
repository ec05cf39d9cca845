package org.dartconformance.internal.reference.type;

import org.jspecify.annotations.Nullable;

/**
 * Replaces extension types by their representation types, as run time and constants see them
 * (extension types specification).
 */
public final class Erasure extends TypeMapper {
  private static final Erasure INSTANCE = new Erasure();

  private Erasure() {}

  /** The extension type erasure of a type. */
  public static DartType erase(DartType type) {
    return INSTANCE.map(type);
  }

  @Override
  protected @Nullable DartType replace(DartType part, Variance position) {
    if (part instanceof InterfaceType named && named.isExtensionType()) {
      DartType erased = map(named.representationType());
      return named.hasQuestion() ? erased.nullable() : erased;
    }
    return null;
  }
}
