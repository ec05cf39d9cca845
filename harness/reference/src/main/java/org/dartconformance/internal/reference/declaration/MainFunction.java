package org.dartconformance.internal.reference.declaration;

import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.NamedParameter;
import org.dartconformance.internal.reference.type.Subtyping;
import org.jspecify.annotations.Nullable;

/**
 * The rules for a top-level declaration named {@code main}, in any library (null safety
 * specification, "The main function").
 */
final class MainFunction {
  private final Problems problems;

  MainFunction(Problems problems) {
    this.problems = problems;
  }

  void check(LibraryElement library) {
    Binding binding = library.scope().lookupHere("main");
    if (binding != null && binding.either() instanceof DeclaredElement main) {
      String fault = faultOf(main);
      if (fault != null) {
        problems.error(main.file(), main.offset(), Kind.INVALID_DIRECTIVE, fault);
      }
    }
  }

  private static @Nullable String faultOf(DeclaredElement main) {
    if (!(main instanceof FunctionElement function) || !function.isMethod()) {
      return "'main' has to be a function.";
    }
    FunctionType type = function.type();
    if (type.requiredCount() > 2) {
      return "'main' can have at most two required parameters.";
    }
    for (NamedParameter parameter : type.named()) {
      if (parameter.required()) {
        return "'main' cannot have a required named parameter.";
      }
    }
    boolean takesArguments =
        type.positional().isEmpty()
            || Subtyping.isSubtype(
                type.core().list(type.core().stringType()), type.positional().get(0));
    return takesArguments ? null : "The first parameter of 'main' has to accept a List<String>.";
  }
}
