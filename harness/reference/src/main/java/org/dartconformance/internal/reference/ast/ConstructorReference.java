package org.dartconformance.internal.reference.ast;

import java.util.List;
import org.dartconformance.internal.reference.ast.TypeAnnotation.NamedType;
import org.jspecify.annotations.Nullable;

/**
 * {@code p.C<T>.name}. Syntax cannot tell {@code p.C} from {@code C.name}, so both are held as a
 * prefixed type.
 *
 * @param name as written, so it may be {@code new}
 * @param typeArguments those after the name, which only a generic constructor takes
 */
public record ConstructorReference(
    NamedType type, @Nullable Name name, List<TypeAnnotation> typeArguments) implements Node {
  @Override
  public int offset() {
    return type.offset();
  }
}
