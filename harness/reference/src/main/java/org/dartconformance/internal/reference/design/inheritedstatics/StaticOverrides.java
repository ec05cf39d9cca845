package org.dartconformance.internal.reference.design.inheritedstatics;

import java.util.List;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.library.TypeArgumentDesign;
import org.dartconformance.internal.reference.resolution.StaticLookup;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;

/** Every type argument has exactly one fitting body for each virtual static of its bound. */
final class StaticOverrides implements DeclarationDesign, TypeArgumentDesign {
  @Override
  public void checkClass(ClassElement element, Reporter reporter) {
    for (MemberName name : InheritedStatics.virtualNamesOf(element)) {
      List<FunctionElement> inherited = InheritedStatics.inheritedBy(element, name);
      List<ExecutableElement> own = StaticLookup.declaredIn(element, name);
      if (own.isEmpty()) {
        own = StaticLookup.declaredIn(element, name.setter());
      }
      if (!own.isEmpty()) {
        checkOverride(own.get(0), inherited, reporter);
      } else if (inherited.size() > 1) {
        reporter.error(
            element.offset(),
            Kind.MISSING_IMPLEMENTATION,
            "'"
                + element.name()
                + "' has to choose among the virtual statics "
                + inherited.stream().map(FunctionElement::qualifiedName).toList()
                + " by declaring its own.");
      }
    }
  }

  private static void checkOverride(
      ExecutableElement own, List<FunctionElement> inherited, Reporter reporter) {
    for (FunctionElement above : inherited) {
      if (!(own instanceof FunctionElement function)
          || function.isSetter()
          || function.isGetter() != above.isGetter()
          || !Subtyping.isSubtype(function.type(), above.type())) {
        reporter.error(
            own.offset(),
            Kind.INVALID_OVERRIDE,
            "'"
                + own.qualifiedName()
                + "' does not fit the virtual static '"
                + above.qualifiedName()
                + "'.");
      }
    }
  }

  @Override
  public void checkTypeArgument(
      TypeParameterElement parameter,
      DartType argument,
      Substitution arguments,
      Reporter reporter,
      int offset) {
    if (!(Types.resolveToBound(parameter.bound()) instanceof InterfaceType bound)
        || bound.hasQuestion()
        || bound.element().library().isPlatform()
        || InheritedStatics.virtualNamesOf(bound.element()).isEmpty()) {
      return;
    }
    if (Types.isBottom(argument)) {
      reporter.error(
          offset,
          Kind.BOUND_VIOLATION,
          "The type argument '" + argument + "' lacks the virtual statics of '" + bound + "'.");
    } else if (argument instanceof InterfaceType named) {
      Hierarchy.supertypesOf(named.element()).keySet().forEach(StaticOverrides::requireChecked);
    }
  }

  /** Nothing checks the overrides in a library that is too old for the flag. */
  private static void requireChecked(ClassElement element) {
    if (element.library().features().designs(StaticOverrides.class).isEmpty()
        && !InheritedStatics.virtualNamesOf(element).isEmpty()) {
      throw new UnsupportedConstruct("a virtual static in a library without inherited-statics");
    }
  }
}
