package org.dartconformance.internal.reference.inference.access;

import java.util.HashSet;
import java.util.Set;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.type.Members;

/**
 * Says which fields can be promoted: a private final field, unless its library has a getter of that
 * name whose result may change.
 */
final class FieldPromotion {
  private static final Slot<Set<String>> UNSTABLE_NAMES = new Slot<>();

  private FieldPromotion() {}

  static boolean isPromotable(FunctionElement getter) {
    if (!getter.isPrivate()
        || !getter.isGetter()
        || !(getter.container() instanceof ClassElement owner)) {
      return false;
    }
    if (owner.isExtensionType()) {
      return getter.variable() == owner.representation();
    }
    Set<String> unstable = UNSTABLE_NAMES.get(getter.library());
    if (unstable == null) {
      unstable = unstableNamesIn(getter.library());
      UNSTABLE_NAMES.set(getter.library(), unstable);
    }
    return !unstable.contains(getter.name());
  }

  /** The private names that some class implements with a getter whose result may change. */
  private static Set<String> unstableNamesIn(LibraryElement library) {
    Set<String> names = new HashSet<>();
    for (DeclaredElement declaration : library.declarations()) {
      if (!(declaration instanceof ClassElement type) || type.isExtensionType()) {
        continue;
      }
      for (FunctionElement member : type.instanceMembers().values()) {
        if (member.isPrivate() && member.isGetter() && !isStable(member)) {
          names.add(member.name());
        }
      }
      for (MemberName name : type.isAbstract() ? Set.<MemberName>of() : Members.namesOf(type)) {
        // With no implementation, the getter forwards to noSuchMethod.
        if (name.privateTo() == library
            && !name.isSetter()
            && Members.implementation(type, name) == null) {
          names.add(name.text());
        }
      }
    }
    return names;
  }

  private static boolean isStable(FunctionElement getter) {
    VariableElement field = getter.variable();
    return field == null ? getter.isAbstract() : field.isFinal() && !field.isExternal();
  }
}
