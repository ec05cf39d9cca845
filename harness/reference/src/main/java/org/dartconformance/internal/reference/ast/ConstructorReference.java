package org.dartconformance.internal.reference.ast;

import java.util.List;
import org.dartconformance.internal.reference.ast.TypeAnnotation.NamedType;
import org.jspecify.annotations.Nullable;

/**
 * {@code p.C<T>.name}. Syntax cannot tell {@code p.C} from {@code C.name}: both are held as a
 * prefixed type, and {@link #withoutPrefix} gives the second reading.
 *
 * @param name as written, so it may be {@code new}
 */
public record ConstructorReference(NamedType type, @Nullable Name name) implements Node {
  @Override
  public int offset() {
    return type.offset();
  }

  /** Reads {@code a.b} as constructor {@code b} of {@code a}; null if it has another shape. */
  public @Nullable ConstructorReference withoutPrefix() {
    Name first = type.prefix();
    if (first == null || name != null || !type.typeArguments().isEmpty()) {
      return null;
    }
    return new ConstructorReference(
        new NamedType(type.offset(), null, first, List.of(), false), type.name());
  }
}
