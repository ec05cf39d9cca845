package org.dartconformance.internal.reference.library;

import java.util.Collections;
import java.util.List;
import org.dartconformance.internal.reference.ast.ConstructorHead;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.LazyType;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.NullType;

/**
 * Resolves {@code C<S>.name<T>} in the declaration of a constructor (generic constructors draft).
 */
final class GenericConstructorHeads {
  private GenericConstructorHeads() {}

  static void resolve(ConstructorElement constructor, ConstructorHead head, TypeResolver resolver) {
    constructor.makeGeneric(
        resolver.declareLazily(head.typeParameters(), constructor.scope(), constructor),
        LazyType.of(constructor.file(), () -> createdType(constructor, head, resolver)));
  }

  private static DartType createdType(
      ConstructorElement constructor, ConstructorHead head, TypeResolver resolver) {
    ClassElement created =
        constructor.owner() instanceof ExtensionElement extension
            ? extension.onDeclaration()
            : (ClassElement) constructor.owner();
    if (created == null) {
      return InvalidType.INSTANCE;
    }
    List<DartType> arguments = resolver.resolveAll(head.typeArguments(), constructor.scope());
    int count = created.typeParameters().size();
    if (created == created.core().nullClass()) {
      return NullType.INSTANCE;
    }
    // The design reports a wrong number.
    return new InterfaceType(
        created,
        arguments.size() == count ? arguments : Collections.nCopies(count, InvalidType.INSTANCE));
  }
}
