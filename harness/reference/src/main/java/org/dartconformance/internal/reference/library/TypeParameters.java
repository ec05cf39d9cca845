package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.LazyType;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.jspecify.annotations.Nullable;

/** Declares a list of type parameters, whose bounds are resolved on first use. */
final class TypeParameters {
  private final TypeResolver boundResolver;
  private final Reporter reporter;

  TypeParameters(TypeResolver boundResolver, Reporter reporter) {
    this.boundResolver = boundResolver;
    this.reporter = reporter;
  }

  List<TypeParameterElement> declare(
      List<TypeParameterDeclaration> declarations,
      Scope scope,
      @Nullable Element owner,
      LibraryElement library) {
    List<TypeParameterElement> parameters = new ArrayList<>(declarations.size());
    for (TypeParameterDeclaration declaration : declarations) {
      String name = declaration.name().text();
      TypeParameterElement parameter =
          new TypeParameterElement(library.core(), name, owner, parameters.size(), declaration);
      parameters.add(parameter);
      if (!library.features().isWildcard(name)
          && !name.isEmpty()
          && scope.declare(parameter) != null) {
        reporter.error(
            declaration.offset(), Kind.NAME_CLASH, "Two type parameters are named '" + name + "'.");
      }
      TypeAnnotation bound = declaration.bound();
      if (bound != null) {
        parameter.setBound(
            LazyType.definition(
                reporter.file(),
                () -> resolveBound(bound, scope, parameters),
                () ->
                    reporter.error(
                        declaration.offset(),
                        Kind.CYCLIC_DECLARATION,
                        "The bound of '" + name + "' depends on itself.")));
      }
      if (declaration.staticBound() != null) {
        parameter.setStaticBound(boundResolver.lazily(declaration.staticBound(), scope));
      }
    }
    return parameters;
  }

  private DartType resolveBound(
      TypeAnnotation annotation, Scope scope, List<TypeParameterElement> siblings) {
    DartType bound = boundResolver.resolveUnchecked(annotation, scope);
    // Following a bound that is another parameter of the list brings a cycle to light.
    boolean isCyclic =
        bound instanceof TypeParameterType variable
            && siblings.contains(variable.element())
            && variable.element().bound() == InvalidType.INSTANCE;
    return isCyclic ? InvalidType.INSTANCE : bound;
  }
}
