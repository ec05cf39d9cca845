package org.dartconformance.internal.reference.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What proposals add to the name of a constructor, as in {@code p.C<S>.name<T>}.
 *
 * @param typeArguments those of the type that it creates
 */
public record ConstructorHead(
    @Nullable Name prefix,
    List<TypeAnnotation> typeArguments,
    List<TypeParameterDeclaration> typeParameters) {
  public static final ConstructorHead PLAIN = new ConstructorHead(null, List.of(), List.of());

  public boolean isGeneric() {
    return !typeArguments.isEmpty() || !typeParameters.isEmpty();
  }
}
