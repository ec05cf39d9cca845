package org.dartconformance.internal.reference.resolution;

import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.TypeMapper;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.Variance;
import org.jspecify.annotations.Nullable;

/** Tells what is certain about a type from what only holds because a part of it is invalid. */
final class IncompleteTypes {
  private IncompleteTypes() {}

  /** Whether the class has all its members. It has not if a supertype is erroneous or unknown. */
  static boolean isComplete(ClassElement element) {
    for (ClassElement supertype : Hierarchy.supertypesOf(element).keySet()) {
      if (supertype.hasInvalidSupertype()) {
        return false;
      }
    }
    return true;
  }

  /** Whether an unknown supertype may give a member of {@code Object} more parameters. */
  static boolean mayBeOverridden(Member member, ClassElement receiver) {
    FunctionElement found = member.element();
    return receiver.hasUnknownSupertype()
        && found.container() == receiver.core().objectClass()
        && found.isMethod()
        && !found.memberName().isOperator();
  }

  /** Whether an extension that fits the receiver would do so whatever the invalid types are. */
  static boolean certainlyApplies(
      AppliedExtension extension, DartType receiver, LibraryElement user) {
    DartType onType = extension.element().onType();
    if (Types.containsInvalid(onType)
        || TypeParameterElement.boundsOf(extension.element().typeParameters()).stream()
            .anyMatch(Types::containsInvalid)) {
      return false;
    }
    InterfaceType own = Members.interfaceTypeOf(receiver, user.core());
    if (own.element().hasUnknownSupertype()
        && Types.resolveToBound(onType) instanceof InterfaceType wanted
        && !Hierarchy.isSubclass(own.element(), wanted.element())) {
      return false;
    }
    if (!Types.containsInvalid(receiver)) {
      return true;
    }
    DartType widest =
        new TypeMapper() {
          @Override
          protected @Nullable DartType replace(DartType part, Variance position) {
            return part == InvalidType.INSTANCE ? user.core().nullableObject() : null;
          }
        }.map(receiver);
    return AppliedExtension.to(extension.element(), widest, user.features()) != null;
  }
}
