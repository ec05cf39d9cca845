package org.dartconformance.internal.reference.library;

import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Design;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Substitution;

/** A design's say in what a type argument needs besides meeting its bound. */
public interface TypeArgumentDesign extends Design {
  /**
   * Reports an argument that will not do for the parameter.
   *
   * @param arguments replaces the parameter, and those declared with it, by their arguments
   */
  void checkTypeArgument(
      TypeParameterElement parameter,
      DartType argument,
      Substitution arguments,
      Reporter reporter,
      int offset);
}
