package org.dartconformance.internal.reference.resolution;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Design;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** A design's chance to report on an expression whose context type is not written in the source. */
public interface ContextTypeDesign extends Design {
  /** Sees a value assigned to a local variable, whose context is the variable's promoted type. */
  void seeAssignment(
      Expression value, DartType declared, DartType promoted, CoreTypes core, Reporter reporter);

  /** Sees an argument for a parameter of this type, in a call that infers these type variables. */
  void seeArgument(
      Expression argument,
      @Nullable Formal parameter,
      DartType type,
      List<TypeParameterElement> inferred,
      Reporter reporter);
}
