package org.dartconformance.internal.reference.declaration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Problems;

/**
 * Two declarations in one scope may share a name only as a getter and a setter (language
 * specification, "Scoping" and "Class Member Conflicts").
 */
final class DuplicateNames {
  private final Problems problems;

  DuplicateNames(Problems problems) {
    this.problems = problems;
  }

  void checkLibrary(LibraryElement library) {
    Map<String, List<DeclaredElement>> seen = new HashMap<>();
    for (DeclaredElement element : library.declarations()) {
      declare(element, seen);
    }
  }

  void checkContainer(ContainerElement container, boolean allowsStaticBesideInstance) {
    Map<String, List<DeclaredElement>> statics = new HashMap<>();
    Map<String, List<DeclaredElement>> instance =
        allowsStaticBesideInstance ? new HashMap<>() : statics;
    for (MemberElement member : container.members()) {
      if (member instanceof ConstructorElement constructor) {
        checkConstructor(container, constructor);
      } else if (!ReservedNames.isReservedByEnum(member)) {
        declare(member, member.isStatic() ? statics : instance);
      }
    }
    Set<String> abstractStatics = new HashSet<>();
    for (ExecutableElement member : container.abstractStatics()) {
      if (!abstractStatics.add(member.name())) {
        clash(member, "Two abstract statics are named '" + member.name() + "'.");
      }
    }
    for (TypeParameterElement parameter : container.typeParameters()) {
      checkTypeParameter(container, parameter);
    }
  }

  private void checkConstructor(ContainerElement container, ConstructorElement constructor) {
    if (container.constructor(constructor.memberName()) != constructor) {
      clash(constructor, "Two constructors are named '" + constructor.qualifiedName() + "'.");
    }
    for (MemberName name : List.of(constructor.memberName(), constructor.memberName().setter())) {
      FunctionElement rival = container.staticMember(name);
      if (rival != null && !rival.name().isEmpty()) {
        clash(
            later(constructor, rival),
            "A constructor and a static member are both named '" + rival.name() + "'.");
      }
    }
  }

  private void checkTypeParameter(ContainerElement container, TypeParameterElement parameter) {
    if (parameter.name().isEmpty() || container.library().features().isWildcard(parameter.name())) {
      return;
    }
    if (parameter.name().equals(container.name())) {
      problems.error(
          container.file(),
          Objects.requireNonNull(parameter.declaration()).offset(),
          Kind.NAME_CLASH,
          "A type parameter cannot have the name of its declaration.");
    }
    for (MemberElement member : container.members()) {
      if (member.name().equals(parameter.name())) {
        clash(member, "A member and a type parameter are both named '" + member.name() + "'.");
      }
    }
  }

  private void declare(DeclaredElement element, Map<String, List<DeclaredElement>> seen) {
    if (element.name().isEmpty()) {
      return;
    }
    List<DeclaredElement> earlier = seen.computeIfAbsent(element.name(), name -> new ArrayList<>());
    for (DeclaredElement rival : earlier) {
      if (isPair(element, rival) || isPair(rival, element)) {
        continue;
      }
      String message = "The name '" + element.name() + "' is already declared in this scope.";
      boolean staticHalf = isStaticHalf(rival, element);
      if (staticHalf) {
        clash(rival, message);
      }
      // VM: a clash of an enum's value with an instance setter is reported at the value alone.
      if (!staticHalf || ((MemberElement) rival).origin() != Origin.ENUM_VALUE) {
        clash(element, message);
      }
    }
    earlier.add(element);
  }

  /** Whether the first is static and the second is not, and just one of them is a setter. */
  private static boolean isStaticHalf(DeclaredElement first, DeclaredElement second) {
    return first instanceof MemberElement one
        && second instanceof MemberElement other
        && one.isStatic()
        && !other.isStatic()
        && one.memberName().isSetter() != other.memberName().isSetter();
  }

  private static boolean isPair(DeclaredElement reader, DeclaredElement writer) {
    return reader instanceof MemberElement getter
        && getter.functions().size() == 1
        && getter.functions().get(0).isGetter()
        && writer instanceof FunctionElement setter
        && setter.isSetter()
        && getter.isStatic() == setter.isStatic();
  }

  private static DeclaredElement later(DeclaredElement first, DeclaredElement second) {
    return first.offset() > second.offset() ? first : second;
  }

  private void clash(DeclaredElement element, String message) {
    problems.error(element.file(), element.offset(), Kind.NAME_CLASH, message);
  }
}
