package org.dartconformance.internal.reference.resolution;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** A design's say in where {@code .m} looks, and in what is said about it. */
public interface ShorthandDesign {
  /** The shorthand that a parameter's own scope applies to in an argument, if there is one. */
  Expression.@Nullable ShorthandChain reachedIn(Expression argument);

  /** The shorthands that a switch's own scope applies to in the pattern of a case. */
  List<Expression.ShorthandChain> reachedIn(Pattern pattern);

  /** Sees a value assigned to a variable, whose context is the variable's promoted type. */
  void seeAssignment(
      Expression value, DartType declared, DartType promoted, CoreTypes core, Reporter reporter);

  /** Sees an argument for a parameter that has no scope, in a call that infers these variables. */
  void seeArgument(
      Expression argument,
      DartType parameter,
      List<TypeParameterElement> inferred,
      Reporter reporter);
}
