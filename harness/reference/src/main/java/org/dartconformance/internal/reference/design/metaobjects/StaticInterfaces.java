package org.dartconformance.internal.reference.design.metaobjects;

import java.util.List;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.library.TypeArgumentDesign;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.jspecify.annotations.Nullable;

/** The clause {@code static implements} and the bound {@code static extends}. */
final class StaticInterfaces implements DeclarationDesign, TypeArgumentDesign {
  /** The static member or usable constructor that implements a member of a static interface. */
  private static @Nullable ExecutableElement implementationOf(
      MemberName name, ClassElement element) {
    ExecutableElement member = Metaobjects.memberOf(element, name);
    return member instanceof ConstructorElement constructor && !constructor.isInvocable()
        ? null
        : member;
  }

  /** Reports a type argument that does not meet its parameter's static bound. */
  @Override
  public void checkTypeArgument(
      TypeParameterElement parameter,
      DartType argument,
      Substitution arguments,
      Reporter reporter,
      int offset) {
    if (parameter.staticBound() == null) {
      return;
    }
    DartType wanted = arguments.apply(parameter.staticBound());
    for (DartType offered : staticInterfacesOf(argument)) {
      if (Subtyping.isSubtype(offered, wanted)) {
        return;
      }
    }
    reporter.error(
        offset,
        Kind.BOUND_VIOLATION,
        "The type argument '" + argument + "' does not statically implement '" + wanted + "'.");
  }

  private static List<DartType> staticInterfacesOf(DartType type) {
    if (type.hasQuestion()) {
      return List.of();
    }
    if (type instanceof InterfaceType named) {
      return named.substitution().applyAll(List.copyOf(named.element().staticInterfaces()));
    }
    DartType bound =
        type instanceof TypeParameterType variable ? variable.element().staticBound() : null;
    return bound == null ? List.of() : List.of(bound);
  }

  @Override
  public void checkClass(ClassElement element, Reporter reporter) {
    for (InterfaceType promised : element.staticInterfaces()) {
      for (MemberName name : Members.namesOf(promised.element())) {
        Member wanted = Members.lookup(promised, name);
        if (wanted != null && element.core().objectClass().instanceMember(name) == null) {
          checkMember(element, wanted, reporter);
        }
      }
    }
  }

  private static void checkMember(ClassElement element, Member wanted, Reporter reporter) {
    ExecutableElement actual = implementationOf(wanted.element().memberName(), element);
    if (actual == null) {
      reporter.error(
          element.offset(),
          Kind.MISSING_IMPLEMENTATION,
          "'"
              + element.name()
              + "' has no static member or constructor for '"
              + wanted.element().qualifiedName()
              + "'.");
    } else if (actual.isAccessor() != wanted.element().isAccessor()
        || !Subtyping.isSubtype(actual.type(), wanted.type())) {
      reporter.error(
          actual.offset(),
          Kind.INVALID_OVERRIDE,
          "'"
              + actual.qualifiedName()
              + "' does not fit '"
              + wanted.element().qualifiedName()
              + "'.");
    }
  }
}
