package org.dartconformance.internal.reference.design;

import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.jspecify.annotations.Nullable;

/** {@code virtual-statics} and {@code metaobjects}: which member {@code T.m} runs. */
public final class StaticDispatch {
  private StaticDispatch() {}

  /**
   * The static member or constructor that the run-time type argument itself declares. The unnamed
   * constructor also stands for the method {@code call} of a static interface.
   */
  public static @Nullable ExecutableElement find(DartType typeArgument, MemberName name) {
    if (!(typeArgument instanceof InterfaceType named)) {
      return null;
    }
    ClassElement owner = named.element();
    ExecutableElement member = owner.staticMember(name);
    if (member == null) {
      member = owner.constructor(name);
    }
    return member == null && name.equals(MemberName.CALL)
        ? owner.constructor(MemberName.UNNAMED)
        : member;
  }
}
