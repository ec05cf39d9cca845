package org.dartconformance.internal.reference.ast;

import org.dartconformance.internal.reference.ast.TypeAnnotation.NamedType;
import org.jspecify.annotations.Nullable;

/**
 * {@code p.C<T>.name}. Syntax cannot tell {@code p.C} from {@code C.name}, so both are held as a
 * prefixed type.
 *
 * @param name as written, so it may be {@code new}
 */
public record ConstructorReference(NamedType type, @Nullable Name name) implements Node {
  @Override
  public int offset() {
    return type.offset();
  }
}
