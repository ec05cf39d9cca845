package org.dartconformance.internal.reference.design.staticextensiondeclarations;

import java.util.Objects;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.design.staticextensions.ExtensionConstructors;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.library.TypeResolver;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.InvalidType;

/** What a {@code static extension} may be declared on. */
final class StaticExtensionHeaders implements DeclarationDesign {
  @Override
  public void checkExtension(ExtensionElement extension, Reporter reporter) {
    if (!extension.isStaticExtension() || extension.onType() == InvalidType.INSTANCE) {
      return;
    }
    TypeAnnotation onType =
        ((Declaration.ExtensionDeclaration) Objects.requireNonNull(extension.declaration()))
            .onType();
    if (extension.onDeclaration() == null) {
      reporter.error(
          onType.offset(),
          Kind.INVALID_TYPE,
          "A static extension has to be on a class, mixin, enum or extension type.");
    } else if (isRaw(onType, extension, reporter)) {
      for (ConstructorElement constructor : extension.constructors().values()) {
        reporter.error(
            constructor.offset(),
            Kind.INVALID_CONSTRUCTOR,
            "A constructor needs an on-type with type arguments.");
      }
    } else {
      new ExtensionConstructors().checkExtension(extension, reporter);
    }
  }

  private static boolean isRaw(
      TypeAnnotation onType, ExtensionElement extension, Reporter reporter) {
    return onType instanceof TypeAnnotation.NamedType named
        && named.typeArguments().isEmpty()
        && new TypeResolver(reporter, extension.library())
                .lookup(named, extension.library().scope())
            instanceof DeclaredElement generic
        && !generic.typeParameters().isEmpty();
  }
}
