package org.dartconformance.internal.reference.design.inheritedstatics;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.interpreter.RuntimeDesign;
import org.dartconformance.internal.reference.parser.ProposedSyntax;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.resolution.TypeVariableDesign;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/** A class, and a type variable that it bounds, has the virtual statics of its supertypes. */
public final class InheritedStatics implements StaticDesign, TypeVariableDesign, RuntimeDesign {
  public static final Flag FLAG =
      Flag.proposal(
          "inherited-statics",
          ProposedSyntax.VIRTUAL_MODIFIER,
          new InheritedStatics(),
          new StaticOverrides());

  @Override
  public @Nullable FunctionElement implied(ContainerElement declaration, MemberName name) {
    return declaration instanceof ClassElement element ? virtualOf(element, name) : null;
  }

  @Override
  public @Nullable Promised find(TypeParameterElement variable, MemberName name) {
    FunctionElement member =
        Types.resolveToBound(variable.type()) instanceof InterfaceType bound && !bound.hasQuestion()
            ? virtualOf(bound.element(), name)
            : null;
    return member == null ? null : new Promised(member, member.type());
  }

  @Override
  public @Nullable ExecutableElement staticMemberOf(DartType typeArgument, MemberName name) {
    return typeArgument instanceof InterfaceType named ? virtualOf(named.element(), name) : null;
  }

  /** The virtual static that a class declares, overrides or inherits. */
  private static @Nullable FunctionElement virtualOf(ClassElement element, MemberName name) {
    FunctionElement own = element.staticMember(name);
    List<FunctionElement> inherited = inheritedBy(element, name);
    if (own != null) {
      return own.has(Modifier.VIRTUAL) || !inherited.isEmpty() ? own : null;
    }
    return inherited.isEmpty() ? null : inherited.get(0);
  }

  /** The virtual statics of that name in the supertypes, without those that another overrides. */
  static List<FunctionElement> inheritedBy(ClassElement element, MemberName name) {
    if (element.isExtensionType()) {
      return List.of();
    }
    List<ClassElement> declaring =
        Hierarchy.supertypesOf(element).keySet().stream()
            .filter(above -> above != element && above.staticMember(name) != null)
            .toList();
    return declaring.stream()
        .filter(each -> declaring.stream().noneMatch(other -> isBelow(other, each)))
        .filter(each -> virtualNamesOf(each).contains(name))
        .map(each -> Objects.requireNonNull(each.staticMember(name)))
        .toList();
  }

  private static boolean isBelow(ClassElement lower, ClassElement upper) {
    return lower != upper && Hierarchy.isSubclass(lower, upper);
  }

  /** The names that the class or a supertype marks {@code virtual}. */
  static List<MemberName> virtualNamesOf(ClassElement element) {
    return Hierarchy.supertypesOf(element).keySet().stream()
        .flatMap(above -> above.staticMembers().values().stream())
        .filter(member -> member.has(Modifier.VIRTUAL))
        .map(FunctionElement::memberName)
        .distinct()
        .toList();
  }
}
