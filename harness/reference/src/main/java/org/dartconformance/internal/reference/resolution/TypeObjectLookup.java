package org.dartconformance.internal.reference.resolution;

import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** Answers what a type is as a value, and when {@code T.m} means a member of that value. */
public final class TypeObjectLookup {
  private final CoreTypes core;
  private final StaticLookup statics;
  private final @Nullable TypeObjectDesign design;

  TypeObjectLookup(LibraryElement library, StaticLookup statics) {
    this.statics = statics;
    core = library.core();
    design = library.features().designs(TypeObjectDesign.class).stream().findFirst().orElse(null);
  }

  /** The static type of the type literal. */
  public DartType staticTypeOf(DartType literal) {
    return design == null ? core.typeType() : design.staticTypeOf(literal, core);
  }

  /** The member of {@code (X)} that a design lets {@code X.name} stand for. */
  public @Nullable MemberName memberOf(TypeParameterElement variable, MemberName name) {
    return design == null ? null : design.memberOfValue(variable.type(), name, core);
  }

  /**
   * Whether {@code C.name} means {@code (C).name}.
   *
   * @param hasTypeArguments whether {@code C} has them, which rules out a static member
   */
  public boolean fallsBackToValue(
      StaticReceiver receiver, MemberName name, boolean hasTypeArguments) {
    if (design == null
        || receiver.type() == null
        || design.memberOfValue(receiver.type(), name, core) == null) {
      return false;
    }
    StaticResolution resolution = statics.resolve(receiver, name);
    if (resolution instanceof StaticResolution.Found found) {
      return hasTypeArguments && found.member() instanceof FunctionElement;
    }
    return resolution instanceof Failure failure && failure.kind() == Kind.UNDEFINED_MEMBER;
  }
}
