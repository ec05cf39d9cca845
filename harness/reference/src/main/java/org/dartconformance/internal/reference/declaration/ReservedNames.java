package org.dartconformance.internal.reference.declaration;

import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.Members;

/** The member names that the language keeps for itself in extensions, extension types and enums. */
final class ReservedNames {
  private static final List<MemberName> FIXED_IN_ENUMS =
      List.of(MemberName.of("index"), MemberName.of("hashCode"), MemberName.EQUALS);
  private static final MemberName VALUES = MemberName.of("values");

  private final Reporter reporter;

  ReservedNames(Reporter reporter) {
    this.reporter = reporter;
  }

  /** Whether this is a member or value that an enum declares under the name {@code values}. */
  static boolean isReservedByEnum(MemberElement member) {
    return member.name().equals("values")
        && member.origin() != Origin.ENUM_VALUES
        && member.container() instanceof ClassElement owner
        && owner.isEnum();
  }

  void check(ContainerElement container) {
    if (!(container instanceof ClassElement element) || element.isExtensionType()) {
      checkObjectMembers(container);
    } else if (Hierarchy.isSubclass(element, element.core().enumClass())) {
      checkEnumMembers(element);
    }
  }

  private void checkObjectMembers(ContainerElement container) {
    for (MemberElement member : container.members()) {
      if (!(member instanceof ConstructorElement)
          && member.core().objectClass().instanceMember(member.memberName().getter()) != null) {
        reporter.error(
            member.offset(),
            Kind.RESERVED_MEMBER,
            "'" + member.name() + "' is a member of Object, so it cannot be declared here.");
      }
    }
  }

  private void checkEnumMembers(ClassElement element) {
    for (MemberName name : FIXED_IN_ENUMS) {
      FunctionElement implementation = Members.implementation(element, name);
      if (implementation != null && !implementation.library().isPlatform()) {
        reject(element, implementation);
      }
    }
    for (MemberName name : List.of(VALUES, VALUES.setter())) {
      FunctionElement member = Members.anyDeclaration(element, name);
      if (member != null) {
        reject(element, member);
      }
    }
    for (MemberElement member : element.members()) {
      if (isReservedByEnum(member) && member.isStatic()) {
        reject(element, member);
      }
      if (member.origin() == Origin.ENUM_VALUE && member.name().equals(element.name())) {
        reporter.error(
            member.offset(), Kind.NAME_CLASH, "A value cannot have the name of its enum.");
      }
    }
  }

  private void reject(ClassElement element, MemberElement member) {
    int offset = member.container() == element ? member.offset() : element.offset();
    reporter.error(
        offset,
        Kind.RESERVED_MEMBER,
        "A subtype of Enum cannot have its own member '" + member.name() + "'.");
  }
}
