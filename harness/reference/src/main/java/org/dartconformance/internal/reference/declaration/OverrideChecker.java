package org.dartconformance.internal.reference.declaration;

import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.library.MissingMembers;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.Covariance;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.NamedParameter;
import org.dartconformance.internal.reference.type.Subtyping;
import org.jspecify.annotations.Nullable;

/**
 * Each declared or mixed-in member has to be a correct override of those above it (language
 * specification, "Correct Member Overrides").
 */
final class OverrideChecker {
  private final ClassElement element;
  private final Reporter reporter;

  OverrideChecker(ClassElement element, Reporter reporter) {
    this.element = element;
    this.reporter = reporter;
  }

  void check() {
    for (ClassElement link : Header.classesOf(element)) {
      for (FunctionElement member : Members.ownMembers(link).values()) {
        check(link, member);
      }
    }
  }

  private void check(ClassElement link, FunctionElement function) {
    Member member = Members.asMemberOf(link.thisType(), function);
    List<Member> above = overriddenBy(link, function);
    if (above.isEmpty() && !element.library().isPlatform()) {
      reporter.unchecked(MissingMembers.leftOutOf(link, function.memberName()), element.offset());
    }
    for (Member overridden : above) {
      if (overridden.element() == function
          || overridden.element().isMethod() != function.isMethod()) {
        continue;
      }
      Fault fault = firstFault(link, member, overridden);
      if (fault != null) {
        reporter.error(
            function.container() == element ? fault.offset() : element.offset(),
            Kind.INVALID_OVERRIDE,
            "'"
                + function.qualifiedName()
                + "' is not a correct override of '"
                + overridden.element().qualifiedName()
                + "': "
                + fault.reason()
                + ".");
      }
    }
  }

  /** Covariance is not transitive, so a covariant parameter is compared with every ancestor's. */
  private static List<Member> overriddenBy(ClassElement link, FunctionElement function) {
    List<Member> overridden = Members.inherited(link, function.memberName());
    for (ParameterElement parameter : function.parameters()) {
      if (Covariance.isDeclaredCovariantIn(link, parameter)) {
        for (ClassElement ancestor : Hierarchy.supertypesOf(link).keySet()) {
          FunctionElement declared = ancestor.instanceMember(function.memberName());
          if (declared != null) {
            overridden.add(Members.asMemberOf(link.thisType(), declared));
          }
        }
        break;
      }
    }
    return overridden;
  }

  /** Why one signature cannot stand in for another, and the part that is to blame. */
  record Fault(int offset, String reason) {}

  /** What keeps a member of the class from being a correct override; null if nothing does. */
  static @Nullable Fault firstFault(ClassElement owner, Member member, Member overridden) {
    FunctionElement function = member.element();
    FunctionType actual = member.type();
    if (!Subtyping.haveSameTypeParameters(actual, overridden.type())) {
      return new Fault(function.offset(), "their type parameters differ");
    }
    FunctionType wanted =
        overridden.type().instantiate(TypeParameterElement.typesOf(actual.typeParameters()));
    if (!Subtyping.isSubtype(actual.returnType(), wanted.returnType())) {
      return new Fault(
          function.offset(),
          "'" + actual.returnType() + "' is not a subtype of '" + wanted.returnType() + "'");
    }
    for (ParameterElement parameter : function.parameters()) {
      DartType accepted = typeOf(parameter, actual);
      DartType passed = typeOf(parameter, wanted);
      if (accepted != null
          && passed != null
          && !Subtyping.isSubtype(passed, accepted)
          && !(Covariance.isDeclaredCovariantIn(owner, parameter)
              && Subtyping.isSubtype(accepted, passed))) {
        return new Fault(
            parameter.offset(),
            "its parameter of type '" + accepted + "' does not accept every '" + passed + "'");
      }
      NamedParameter named = parameter.isNamed() ? wanted.named(parameter.name()) : null;
      if (named != null && parameter.isRequired() && !named.required()) {
        return new Fault(parameter.offset(), "it makes '" + parameter.name() + "' required");
      }
    }
    return Subtyping.acceptsArgumentsOf(actual, wanted)
        ? null
        : new Fault(function.offset(), "it does not accept the same arguments");
  }

  private static @Nullable DartType typeOf(ParameterElement parameter, FunctionType signature) {
    if (parameter.isNamed()) {
      NamedParameter named = signature.named(parameter.name());
      return named == null ? null : named.type();
    }
    return parameter.index() < signature.positional().size()
        ? signature.positional().get(parameter.index())
        : null;
  }
}
