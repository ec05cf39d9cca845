package org.dartconformance.internal.reference.declaration;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.library.MissingMembers;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.Covariance;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;

/**
 * Inherited signatures have to combine, and a concrete class has to implement its interface
 * (language specification, "Combined Member Signatures" and "Fully Implementing an Interface").
 */
final class ImplementationChecker {
  private final ClassElement element;
  private final Reporter reporter;

  ImplementationChecker(ClassElement element, Reporter reporter) {
    this.element = element;
    this.reporter = reporter;
  }

  void check() {
    List<String> missing = new ArrayList<>();
    boolean concrete = !element.isAbstract() && !element.hasInvalidSupertype();
    for (MemberName name : Members.namesOf(element)) {
      checkSignaturesCombine(
          name,
          Members.ownMembers(element).containsKey(name)
              ? element.onTypes()
              : element.directSupertypes());
      FunctionElement implementation = Members.implementation(element, name);
      if (implementation != null && implementation.container() != element) {
        checkInherited(implementation, concrete);
      }
      // Another library's private member is implemented by throwing.
      if (implementation == null
          && concrete
          && name.isAccessibleIn(element.library())
          && !Members.hasOwnNoSuchMethod(element)
          && !isSuppliedByEnum(name)) {
        FunctionElement declared = element.isEnum() ? element.instanceMember(name) : null;
        if (declared == null) {
          missing.add(name.toString());
        } else {
          reporter.error(
              declared.offset(),
              Kind.MISSING_IMPLEMENTATION,
              "The member '" + name + "' of an enum needs an implementation.");
        }
      }
    }
    if (!missing.isEmpty()) {
      reporter.error(
          element.offset(),
          Kind.MISSING_IMPLEMENTATION,
          "'"
              + element.name()
              + "' lacks an implementation of "
              + String.join(", ", missing)
              + ".");
    } else if (concrete && !Members.hasOwnNoSuchMethod(element)) {
      reporter.unchecked(MissingMembers.owedBy(element), element.offset());
    }
  }

  /** A declared member settles a conflict, but not one that {@code super} would meet in a mixin. */
  /**
   * In an SDK's sources, {@code Enum} only declares the members that the compiler gives an enum.
   */
  private boolean isSuppliedByEnum(MemberName name) {
    return element.isEnum()
        && element.core().enumClass().instanceMember(name) != null
        && element.instanceMember(name) == null;
  }

  private void checkSignaturesCombine(MemberName name, List<InterfaceType> supertypes) {
    List<Member> candidates = Members.candidates(supertypes, name);
    for (Member candidate : candidates) {
      if (candidate.element().isMethod() != candidates.get(0).element().isMethod()) {
        return;
      }
    }
    if (candidates.size() > 1 && Members.combine(candidates) == null) {
      reporter.error(
          element.offset(),
          Kind.INVALID_OVERRIDE,
          "'"
              + element.name()
              + "' inherits signatures of '"
              + name
              + "' of which none fits all the others.");
    }
  }

  private void checkInherited(FunctionElement implementation, boolean concrete) {
    for (ParameterElement parameter :
        implementation.library().isPlatform()
            ? List.<ParameterElement>of()
            : implementation.parameters()) {
      if (Covariance.isCovariantIn(element, parameter)) {
        parameter.markCheckedForSubclass();
      }
    }
    Member wanted = Members.lookup(element, implementation.memberName());
    if (!concrete
        || wanted == null
        || wanted.element() == implementation
        || wanted.element().isMethod() != implementation.isMethod()) {
      return;
    }
    OverrideChecker.Fault fault =
        OverrideChecker.firstFault(
            element, Members.asMemberOf(element.thisType(), implementation), wanted);
    if (fault != null) {
      reporter.error(
          element.offset(),
          Kind.INVALID_OVERRIDE,
          "The inherited '"
              + implementation.qualifiedName()
              + "' does not implement '"
              + wanted.element().qualifiedName()
              + "': "
              + fault.reason()
              + ".");
    }
  }
}
