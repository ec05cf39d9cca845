package org.dartconformance.internal.reference.resolution;

import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.library.MissingMembers;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.jspecify.annotations.Nullable;

/**
 * Answers which member {@code super.m} means (language specification, "Superinvocations").
 * Extensions never take part.
 */
public final class SuperLookup {
  private SuperLookup() {}

  /** What the name means after {@code super} where {@code this} has that type. */
  public static Resolution resolve(InterfaceType self, MemberName name) {
    ClassElement enclosing = self.element();
    Member member =
        enclosing.isMixin() ? inOnTypes(enclosing, name) : inSuperclass(enclosing, name);
    if (member != null && !IncompleteTypes.mayBeOverridden(member, enclosing)) {
      return new Resolution.Instance(
          self == enclosing.thisType()
              ? member
              : new Member(member.element(), self.substitution().apply(member.type())));
    }
    return IncompleteTypes.isComplete(enclosing)
        ? Failure.undefined("The superclass of '" + enclosing.name() + "'", name)
            .unless(MissingMembers.leftOutOf(enclosing, name))
        : new Resolution.Unchecked(InvalidType.INSTANCE);
  }

  private static @Nullable Member inOnTypes(ClassElement mixin, MemberName name) {
    List<Member> candidates = Members.candidates(mixin.onTypes(), name);
    return candidates.isEmpty()
        ? Members.lookup(mixin.core().objectType(), name)
        : Members.combine(candidates);
  }

  private static @Nullable Member inSuperclass(ClassElement enclosing, MemberName name) {
    InterfaceType supertype = enclosing.supertype();
    if (supertype == null) {
      return null;
    }
    FunctionElement concrete = Members.implementation(supertype.element(), name);
    if (concrete != null) {
      return Members.asMemberOf(supertype, concrete);
    }
    // A concrete class implements the rest of its interface by forwarding to noSuchMethod.
    for (ClassElement above = supertype.element(); above != null; above = above.superclass()) {
      if (!above.isAbstract() && !above.isAnonymous() && Members.namesOf(above).contains(name)) {
        return Members.lookup(supertype, name);
      }
    }
    return null;
  }
}
