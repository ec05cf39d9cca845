package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.DartType;

/**
 * Builds the elements of a set of libraries. Types are resolved on first use, so that declarations
 * may refer to each other in any order and an unused part of the platform costs nothing.
 */
public final class Outline {
  private final List<LibraryElement> libraries;
  private final Problems problems;
  private final Function<VariableElement, DartType> initializerType;
  private final Consumer<Runnable> boundChecks;

  private Outline(
      List<LibraryElement> libraries,
      Problems problems,
      Function<VariableElement, DartType> initializerType,
      Consumer<Runnable> boundChecks) {
    this.libraries = libraries;
    this.problems = problems;
    this.initializerType = initializerType;
    this.boundChecks = boundChecks;
  }

  /**
   * Outlines libraries that import only each other and those that are outlined already.
   *
   * @param initializerType infers the type of a variable or enum value from its initializer
   * @param boundChecks takes the checks of type arguments, which must wait for the class hierarchy
   */
  public static void build(
      List<LibraryElement> libraries,
      Problems problems,
      Function<VariableElement, DartType> initializerType,
      Consumer<Runnable> boundChecks) {
    Outline outline = new Outline(libraries, problems, initializerType, boundChecks);
    for (LibraryElement library : outline.libraries) {
      new TopLevelBuilder(outline, library).declareAll();
    }
    new Namespaces(problems).link(outline.libraries);
    List<ContainerElement> containers = outline.containers();
    for (ContainerElement container : containers) {
      new MemberBuilder(outline, container.library(), container.file(), container).declareMembers();
    }
    new HierarchyBuilder(outline).build(containers);

    for (ContainerElement container : containers) {
      for (OutlineDesign design : container.library().features().designs(OutlineDesign.class)) {
        design.completeOutline(container);
      }
    }
  }

  Problems problems() {
    return problems;
  }

  DartType initializerType(VariableElement variable) {
    return initializerType.apply(variable);
  }

  TypeResolver resolver(LibraryElement library, SourceFile file) {
    return new TypeResolver(problems.in(file), library, boundChecks);
  }

  TypeResolver resolver(DeclaredElement element) {
    return resolver(element.library(), element.file());
  }

  private List<ContainerElement> containers() {
    List<ContainerElement> containers = new ArrayList<>();
    for (LibraryElement library : libraries) {
      for (DeclaredElement element : library.declarations()) {
        if (element instanceof ContainerElement container) {
          containers.add(container);
        }
      }
    }
    return containers;
  }
}
