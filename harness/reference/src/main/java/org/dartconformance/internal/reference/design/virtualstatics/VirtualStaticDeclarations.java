package org.dartconformance.internal.reference.design.virtualstatics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.interpreter.RuntimeDesign;
import org.dartconformance.internal.reference.library.TypeArgumentDesign;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/** Subtypes and type arguments have to implement abstract statics. */
final class VirtualStaticDeclarations implements DeclarationDesign, TypeArgumentDesign {
  /** The abstract statics of a class and its supertypes. */
  private static List<ExecutableElement> owedBy(ClassElement element) {
    List<ExecutableElement> owed = new ArrayList<>(0);
    for (ClassElement above : Hierarchy.supertypesOf(element).keySet()) {
      owed.addAll(above.abstractStatics());
    }
    return owed;
  }

  /** The class's own member or usable constructor that stands for an abstract static. */
  private static @Nullable ExecutableElement implementationOf(
      ExecutableElement owed, ClassElement element) {
    if (owed instanceof ConstructorElement) {
      ConstructorElement constructor = element.constructor(owed.memberName());
      return constructor != null && constructor.isInvocable() && !constructor.isGeneric()
          ? constructor
          : null;
    }
    if (element.isAbstract() || element.staticMember(owed.memberName()) != null) {
      return element.staticMember(owed.memberName());
    }
    // Another design may let a concrete class inherit what `X.name` runs.
    return element.library().features().designs(RuntimeDesign.class).stream()
        .map(design -> design.staticMemberOf(element.thisType(), owed.memberName()))
        .filter(FunctionElement.class::isInstance)
        .findFirst()
        .orElse(null);
  }

  /** Reports a type argument that lacks an abstract static of its parameter's bound. */
  @Override
  public void checkTypeArgument(
      TypeParameterElement parameter,
      DartType argument,
      Substitution arguments,
      Reporter reporter,
      int offset) {
    if (argument instanceof TypeParameterType
        || !(Types.resolveToBound(parameter.bound()) instanceof InterfaceType bound)
        || bound.element().library().isPlatform()) {
      return;
    }
    for (ExecutableElement owed : owedBy(bound.element())) {
      if (!(argument instanceof InterfaceType type)
          || type.hasQuestion()
          || type.isExtensionType()
          || (type.element().isAbstract() && implementationOf(owed, type.element()) == null)) {
        reporter.error(
            offset,
            Kind.BOUND_VIOLATION,
            "The type argument '"
                + argument
                + "' does not implement the abstract static '"
                + owed.qualifiedName()
                + "'.");
      }
    }
  }

  @Override
  public void checkClass(ClassElement element, Reporter reporter) {
    for (ExecutableElement owed : owedBy(element)) {
      ExecutableElement actual = implementationOf(owed, element);
      if (actual != null) {
        checkSignature(element, actual, owed, reporter);
      } else if (!element.isAbstract() && !element.isExtensionType()) {
        reporter.error(
            element.offset(),
            Kind.MISSING_IMPLEMENTATION,
            "'"
                + element.name()
                + "' has to declare the abstract static '"
                + owed.qualifiedName()
                + "'.");
      }
    }
  }

  private static void checkSignature(
      ClassElement element, ExecutableElement actual, ExecutableElement owed, Reporter reporter) {
    InterfaceType declaring =
        Objects.requireNonNull(
            Hierarchy.asInstanceOf(
                element.thisType(), (ClassElement) Objects.requireNonNull(owed.container())));
    FunctionType wanted = declaring.substitution().apply(owed.type());
    if (actual.isAccessor() != owed.isAccessor() || !Subtyping.isSubtype(actual.type(), wanted)) {
      reporter.error(
          actual.container() == element ? actual.offset() : element.offset(),
          Kind.INVALID_OVERRIDE,
          "'"
              + actual.qualifiedName()
              + "' does not fit the abstract static '"
              + owed.qualifiedName()
              + "'.");
    }
  }
}
