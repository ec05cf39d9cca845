package org.dartconformance.internal.reference.resolution;

import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.source.Design;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** A design's say in what a type is as a value, which today is a plain {@code Type}. */
public interface TypeObjectDesign extends Design {
  /** The static type of the type literal. */
  DartType staticTypeOf(DartType literal, CoreTypes core);

  /**
   * The instance member of the value {@code (T)} that {@code T.name} means where {@code T} has no
   * such static member or constructor; null if it means none. {@code T.new} has the empty name.
   */
  @Nullable MemberName memberOfValue(DartType literal, MemberName name, CoreTypes core);
}
