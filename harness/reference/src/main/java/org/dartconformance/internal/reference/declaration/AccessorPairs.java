package org.dartconformance.internal.reference.declaration;

import java.util.Set;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.Subtyping;

/** Before Dart 3.9, a getter's type has to be a subtype of the type that its setter takes. */
final class AccessorPairs {
  private final Reporter reporter;
  private final boolean applies;

  AccessorPairs(Reporter reporter, Features features) {
    this.reporter = reporter;
    applies = !features.has(ShippedFeature.GETTER_SETTER_ERROR);
  }

  /** Checks a top-level, static or extension getter against the setter in its scope. */
  void checkDeclared(MemberElement member) {
    if (!applies || (!member.isStatic() && member.container() instanceof ClassElement)) {
      return;
    }
    for (FunctionElement getter : member.functions()) {
      Binding binding =
          (member.container() == null ? member.library().scope() : member.container().scope())
              .lookupHere(getter.name());
      if (getter.isGetter()
          && binding != null
          && binding.setter() instanceof FunctionElement setter) {
        check(
            new Member(getter, getter.type()), new Member(setter, setter.type()), getter.offset());
      }
    }
  }

  void checkInterface(ClassElement element) {
    for (MemberName name : applies ? Members.namesOf(element) : Set.<MemberName>of()) {
      Member setter = name.isSetter() ? Members.lookup(element, name) : null;
      Member getter = setter == null ? null : Members.lookup(element, name.getter());
      if (setter != null
          && getter != null
          && getter.element().isGetter()
          && !isInheritedTogether(element, getter, setter)) {
        DeclaredElement place =
            getter.element().container() == element
                ? getter.element()
                : setter.element().container() == element ? setter.element() : element;
        check(getter, setter, place.offset());
      }
    }
  }

  private static boolean isInheritedTogether(ClassElement element, Member getter, Member setter) {
    for (InterfaceType supertype : Header.of(element).all()) {
      if (getter.equals(Members.lookup(supertype, getter.element().memberName()))
          && setter.equals(Members.lookup(supertype, setter.element().memberName()))) {
        return true;
      }
    }
    return false;
  }

  private void check(Member getter, Member setter, int offset) {
    // Two variables of one name have been reported as a clash.
    boolean areDuplicates =
        getter.element().variable() != null
            && setter.element().variable() != null
            && getter.element().container() == setter.element().container();
    if (!areDuplicates && !Subtyping.isSubtype(getter.readType(), setter.writeType())) {
      reporter.error(
          offset,
          Kind.INVALID_OVERRIDE,
          "The type of the getter '"
              + getter.element().name()
              + "' is not a subtype of its setter's.");
    }
  }
}
