package org.dartconformance.internal.reference.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code out X extends B static extends S}.
 *
 * @param variance written only under {@code variance}
 * @param staticBound written only under {@code metaobjects}
 */
public record TypeParameterDeclaration(
    List<Annotation> metadata,
    @Nullable VarianceModifier variance,
    Name name,
    @Nullable TypeAnnotation bound,
    @Nullable TypeAnnotation staticBound)
    implements Node {
  /** The keyword before the name. */
  public enum VarianceModifier {
    IN,
    OUT,
    INOUT
  }

  @Override
  public int offset() {
    return name.offset();
  }
}
