package org.dartconformance.internal.reference.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code static extends S with M static implements I} at the end of a header. */
public record StaticSupertypes(
    @Nullable TypeAnnotation superclass,
    List<TypeAnnotation> mixins,
    List<TypeAnnotation> interfaces) {
  public static final StaticSupertypes NONE = new StaticSupertypes(null, List.of(), List.of());

  public boolean isEmpty() {
    return superclass == null && interfaces.isEmpty();
  }
}
