package org.dartconformance.internal.reference.declaration;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.library.MissingMembers;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;

/**
 * A name in an interface is a method or an accessor, never both, and is no static member's
 * (language specification, "Class Member Conflicts").
 */
final class InheritedNames {
  private final ClassElement element;
  private final Reporter reporter;

  InheritedNames(ClassElement element, Reporter reporter) {
    this.element = element;
    this.reporter = reporter;
  }

  void check(boolean allowsStaticBesideInstance) {
    if (!allowsStaticBesideInstance) {
      checkStatics();
    }
    for (MemberName name : Members.namesOf(element)) {
      FunctionElement declared = element.instanceMember(name);
      if (declared == null) {
        checkInherited(name);
      } else if (!element.isExtensionType()) {
        checkDeclared(declared);
      }
    }
  }

  private void checkStatics() {
    for (FunctionElement member : element.staticMembers().values()) {
      MemberName name = member.memberName().getter();
      boolean declaredToo =
          element.instanceMember(name) != null || element.instanceMember(name.setter()) != null;
      boolean reserved =
          (element.isEnum() && name.text().equals("values"))
              || (element.isExtensionType()
                  && element.core().objectClass().instanceMember(name) != null);
      if (declaredToo || reserved) {
        continue;
      }
      if (Members.hasBaseName(element.thisType(), name, element.core())) {
        reporter.error(
            member.offset(),
            Kind.NAME_CLASH,
            "The static member '"
                + member.name()
                + "' has the name of an inherited instance member.");
      } else if (!element.library().isPlatform()) {
        reporter.unchecked(MissingMembers.leftOutOf(element, name), member.offset());
      }
    }
  }

  private void checkDeclared(FunctionElement declared) {
    for (InterfaceType supertype : Header.of(element).all()) {
      for (FunctionElement inherited : declarationsIn(supertype, declared.memberName())) {
        if (inherited.isMethod() != declared.isMethod()) {
          reporter.error(
              declared.offset(),
              Kind.NAME_CLASH,
              "'"
                  + declared.name()
                  + "' cannot be both a method and an accessor: see '"
                  + inherited.qualifiedName()
                  + "'.");
        }
      }
    }
  }

  /** A clash that comes whole from one supertype has been reported there. */
  private void checkInherited(MemberName name) {
    boolean method = false;
    boolean accessor = false;
    for (InterfaceType supertype : Header.of(element).all()) {
      List<FunctionElement> inherited = declarationsIn(supertype, name);
      if (!inherited.isEmpty()) {
        method |= inherited.get(0).isMethod();
        accessor |= inherited.get(0).isAccessor();
      }
    }
    if (method && accessor && element.instanceMember(name.counterpart()) == null) {
      reporter.error(
          element.offset(),
          Kind.NAME_CLASH,
          "'"
              + element.name()
              + "' inherits '"
              + name.text()
              + "' both as a method and as an accessor.");
    }
  }

  private static List<FunctionElement> declarationsIn(InterfaceType supertype, MemberName name) {
    List<FunctionElement> found = new ArrayList<>(2);
    for (MemberName half : List.of(name.getter(), name.setter())) {
      Member member = Members.lookup(supertype.element(), half);
      if (member != null) {
        found.add(member.element());
      }
    }
    return found;
  }
}
