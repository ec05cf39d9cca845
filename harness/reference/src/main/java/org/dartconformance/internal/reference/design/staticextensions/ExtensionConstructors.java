package org.dartconformance.internal.reference.design.staticextensions;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.library.BoundChecker;
import org.dartconformance.internal.reference.library.TypeResolver;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.jspecify.annotations.Nullable;

/** Which constructors an extension may declare for its on-declaration. */
public final class ExtensionConstructors implements DeclarationDesign {
  @Override
  public void checkExtension(ExtensionElement extension, Reporter reporter) {
    // The design that injects into a typedef has its own rules.
    if (extension.library().features().designs(StaticDesign.class).stream()
        .anyMatch(design -> design.typedefOf(extension) != null)) {
      return;
    }
    for (ConstructorElement constructor : extension.constructors().values()) {
      String fault = faultOf(constructor, extension.onDeclaration(), reporter);
      if (fault != null && extension.onType() != InvalidType.INSTANCE) {
        reporter.error(constructor.offset(), Kind.INVALID_CONSTRUCTOR, fault);
      } else if (!constructor.isGeneric()
          && extension.onType() instanceof InterfaceType onType
          && !BoundChecker.satisfies(onType.element().typeParameters(), onType.arguments())) {
        reporter.error(
            constructor.offset(),
            Kind.BOUND_VIOLATION,
            "The on-type '" + onType + "' is not regular-bounded, so nothing can create one.");
      }
    }
  }

  private static @Nullable String faultOf(
      ConstructorElement constructor, @Nullable ClassElement target, Reporter reporter) {
    if (target == null) {
      return "Only an extension on a class, mixin, enum or extension type can declare a constructor.";
    }
    if (!isNamedAfter(constructor, target, reporter)) {
      return "A constructor in this extension has to be named after '" + target.name() + "'.";
    }
    if (!constructor.isFactory() && constructor.redirectingInitializer() == null) {
      return "A generative constructor in an extension has to redirect.";
    }
    return null;
  }

  private static boolean isNamedAfter(
      ConstructorElement constructor, ClassElement target, Reporter reporter) {
    Declaration.ConstructorDeclaration declaration =
        Objects.requireNonNull(constructor.declaration());
    Name prefix = declaration.head().prefix();
    if (prefix == null) {
      return declaration.typeName().text().equals(target.name());
    }
    TypeAnnotation.NamedType written =
        new TypeAnnotation.NamedType(
            prefix.offset(), prefix, declaration.typeName(), List.of(), false);
    return new TypeResolver(reporter, constructor.library()).lookup(written, constructor.scope())
        == target;
  }
}
