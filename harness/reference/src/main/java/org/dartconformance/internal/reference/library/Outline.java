package org.dartconformance.internal.reference.library;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.source.Features;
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
  private final Deque<Runnable> boundChecks = new ArrayDeque<>();

  private Outline(
      List<LibraryElement> libraries,
      Problems problems,
      Function<VariableElement, DartType> initializerType) {
    this.libraries = libraries;
    this.problems = problems;
    this.initializerType = initializerType;
  }

  /**
   * Outlines the libraries that a program's main library reaches.
   *
   * @param initializerType infers the type of a variable or enum value from its initializer
   */
  public static Outline of(
      Platform platform,
      Program program,
      Features features,
      Problems problems,
      Function<VariableElement, DartType> initializerType) {
    LibraryLoader loader =
        new LibraryLoader(
            path -> {
              String text =
                  path.equals(Program.MAIN) ? program.source() : program.files().get(path);
              return text == null || path.startsWith("dart:") ? null : new SourceFile(path, text);
            },
            uri -> uri.startsWith("dart:") ? platform.find(uri) : null,
            platform.core(),
            features,
            problems);
    loader.loadMain(Program.MAIN);
    return build(loader, problems, initializerType);
  }

  static Outline build(
      LibraryLoader loader,
      Problems problems,
      Function<VariableElement, DartType> initializerType) {
    Outline outline = new Outline(loader.libraries(), problems, initializerType);
    for (LibraryElement library : outline.libraries) {
      new TopLevelBuilder(outline, library).declareAll();
    }
    new Namespaces(problems).link(outline.libraries, loader.exports());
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
    return outline;
  }

  /** The program's own libraries, the main one first. */
  public List<LibraryElement> libraries() {
    return libraries;
  }

  /** Checks the bounds of the types resolved so far, which had to wait for the class hierarchy. */
  public void checkBounds() {
    while (!boundChecks.isEmpty()) {
      boundChecks.remove().run();
    }
  }

  Problems problems() {
    return problems;
  }

  DartType initializerType(VariableElement variable) {
    return initializerType.apply(variable);
  }

  TypeResolver resolver(LibraryElement library, SourceFile file) {
    return new TypeResolver(
        problems.in(file), library, library.isPlatform() ? check -> {} : boundChecks::add);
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
