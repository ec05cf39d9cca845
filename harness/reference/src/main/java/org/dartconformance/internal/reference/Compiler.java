package org.dartconformance.internal.reference;

import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.declaration.DeclarationChecker;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.inference.Bodies;
import org.dartconformance.internal.reference.library.Outline;
import org.dartconformance.internal.reference.library.Platform;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Problems;
import org.jspecify.annotations.Nullable;

/** Takes a program through the phases that come before running it. */
public final class Compiler {
  private Compiler() {}

  /** Checks the whole program, whatever errors it has, and reports them all. */
  public static Compilation compile(
      Platform platform, Program program, Features features, Problems problems) {
    Bodies bodies = new Bodies(platform.core(), problems);
    Outline outline = Outline.of(platform, program, features, problems, bodies::inferredType);
    for (LibraryElement library : outline.libraries()) {
      new DeclarationChecker(library, problems).check();
    }
    outline.checkBounds();
    for (LibraryElement library : outline.libraries()) {
      bodies.check(library);
    }
    bodies.finish();
    return new Compilation(
        outline.libraries(), findMain(outline.libraries().get(0), problems), bodies);
  }

  private static @Nullable FunctionElement findMain(LibraryElement library, Problems problems) {
    Binding binding = library.exports().get("main");
    if (binding != null && binding.getter() instanceof FunctionElement main) {
      return main;
    }
    if (!problems.hasErrors()) {
      problems.error(
          library.units().get(0).file(),
          Kind.INVALID_DIRECTIVE,
          "The program has no function 'main'.");
    }
    return null;
  }
}
