package org.dartconformance.internal.reference.design.staticextensions;

import java.util.Objects;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.InvalidType;
import org.jspecify.annotations.Nullable;

/** Which constructors an extension may declare for its on-declaration. */
public final class ExtensionConstructors implements DeclarationDesign {
  @Override
  public void checkExtension(ExtensionElement extension, Reporter reporter) {
    for (ConstructorElement constructor : extension.constructors().values()) {
      String fault = faultOf(constructor, extension.onDeclaration());
      if (fault != null && extension.onType() != InvalidType.INSTANCE) {
        reporter.error(constructor.offset(), Kind.INVALID_CONSTRUCTOR, fault);
      }
    }
  }

  private static @Nullable String faultOf(
      ConstructorElement constructor, @Nullable ClassElement target) {
    if (target == null) {
      return "Only an extension on a class, mixin, enum or extension type can declare a constructor.";
    }
    if (!Objects.requireNonNull(constructor.declaration())
        .typeName()
        .text()
        .equals(target.name())) {
      return "A constructor in this extension has to be named after '" + target.name() + "'.";
    }
    if (!constructor.isFactory() && constructor.redirectingInitializer() == null) {
      return "A generative constructor in an extension has to redirect.";
    }
    return null;
  }
}
