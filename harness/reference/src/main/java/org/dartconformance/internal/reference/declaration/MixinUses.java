package org.dartconformance.internal.reference.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.Subtyping;

/**
 * What a mixin demands of the class that it is applied to (language specification, "Mixin
 * Application").
 */
final class MixinUses {
  private final ClassElement element;
  private final Reporter reporter;

  MixinUses(ClassElement element, Reporter reporter) {
    this.element = element;
    this.reporter = reporter;
  }

  void check() {
    for (ClassElement application :
        element.hasInvalidSupertype()
            ? List.<ClassElement>of()
            : Header.of(element).applications()) {
      InterfaceType mixin = Objects.requireNonNull(application.mixedIn());
      InterfaceType base = Objects.requireNonNull(application.supertype());
      if (meetsOnClause(mixin, base)) {
        checkSuperInvocations(mixin, base);
      }
    }
  }

  private boolean meetsOnClause(InterfaceType mixin, InterfaceType base) {
    for (InterfaceType onType : mixin.element().onTypes()) {
      InterfaceType required = mixin.substitution().apply(onType);
      if (!Subtyping.isSubtype(base, required)) {
        reporter.error(
            element.offset(),
            Kind.INVALID_SUPERTYPE,
            "'"
                + mixin
                + "' can be applied only to a subtype of '"
                + required
                + "', which '"
                + base
                + "' is not.");
        return false;
      }
    }
    return true;
  }

  private void checkSuperInvocations(InterfaceType mixin, InterfaceType base) {
    List<InterfaceType> onTypes = new ArrayList<>();
    for (InterfaceType onType : mixin.element().onTypes()) {
      onTypes.add(mixin.substitution().apply(onType));
    }
    for (MemberName name :
        onTypes.isEmpty() ? Set.<MemberName>of() : SuperInvocations.in(mixin.element())) {
      Member wanted = Members.combine(Members.candidates(onTypes, name));
      FunctionElement actual = Members.implementation(base.element(), name);
      if (wanted == null || (actual == null && forwardsToNoSuchMethod(base.element()))) {
        continue;
      }
      if (actual == null) {
        reporter.error(
            element.offset(),
            Kind.MISSING_IMPLEMENTATION,
            "'" + mixin + "' uses 'super." + name + "', which '" + base + "' does not implement.");
      } else if (OverrideChecker.firstFault(
              base.element(), Members.asMemberOf(base, actual), wanted)
          != null) {
        reporter.error(
            element.offset(),
            Kind.INVALID_OVERRIDE,
            "'"
                + mixin
                + "' uses 'super."
                + name
                + "', which has another signature in '"
                + base
                + "'.");
      }
    }
  }

  private static boolean forwardsToNoSuchMethod(ClassElement base) {
    return !base.isAbstract() && Members.hasOwnNoSuchMethod(base);
  }
}
