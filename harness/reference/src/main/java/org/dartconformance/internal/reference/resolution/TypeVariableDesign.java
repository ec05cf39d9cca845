package org.dartconformance.internal.reference.resolution;

import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Design;
import org.dartconformance.internal.reference.type.FunctionType;
import org.jspecify.annotations.Nullable;

/** A design's say in what {@code X.m} means for a type variable, which today has no statics. */
@FunctionalInterface
public interface TypeVariableDesign extends Design {
  /** A member that every type argument is known to have, with its signature as seen through X. */
  record Promised(ExecutableElement declaration, FunctionType type) {}

  /** The member of that name, if one is promised. The unnamed constructor has the empty name. */
  @Nullable Promised find(TypeParameterElement variable, MemberName name);
}
