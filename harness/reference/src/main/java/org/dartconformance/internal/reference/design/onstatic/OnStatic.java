package org.dartconformance.internal.reference.design.onstatic;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.design.staticextensions.StaticExtensions;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.library.TypeResolver;
import org.dartconformance.internal.reference.parser.ProposedSyntax;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.InvalidType;
import org.jspecify.annotations.Nullable;

/**
 * Only an extension {@code on static C} injects, and it has factories but no other constructors.
 */
public final class OnStatic implements StaticDesign, DeclarationDesign {
  public static final Flag FLAG =
      Flag.proposal("on-static", ProposedSyntax.ON_STATIC, new OnStatic());

  @Override
  public boolean injects(ExtensionElement extension) {
    return extension.isStaticExtension();
  }

  @Override
  public List<ExecutableElement> injected(
      LibraryElement library, StaticReceiver receiver, MemberName name) {
    return StaticExtensions.injectedBy(
        library.extensions().stream().filter(this::injects).toList(), receiver, name);
  }

  @Override
  public void checkExtension(ExtensionElement extension, Reporter reporter) {
    if (!injects(extension)
        || extension.onType() == InvalidType.INSTANCE
        || !(extension.declaration() instanceof Declaration.ExtensionDeclaration declaration)
        || !(declaration.onType() instanceof TypeAnnotation.NamedType written)) {
      return;
    }
    ClassElement target = extension.onDeclaration();
    Element named =
        new TypeResolver(reporter, extension.library())
            .lookup(written, extension.library().scope());
    if (target == null || named instanceof TypeAliasElement) {
      reporter.error(
          written.offset(),
          Kind.INVALID_TYPE,
          "The name after 'static' has to be that of a class, mixin, enum or extension type.");
      return;
    }
    for (ConstructorElement constructor : extension.constructors().values()) {
      String fault = faultOf(constructor, extension, target);
      if (fault != null) {
        reporter.error(constructor.offset(), Kind.INVALID_CONSTRUCTOR, fault);
      }
    }
  }

  private static @Nullable String faultOf(
      ConstructorElement constructor, ExtensionElement extension, ClassElement target) {
    String typeName = Objects.requireNonNull(constructor.declaration()).typeName().text();
    if (!constructor.isFactory()) {
      return "A constructor here has to be a factory.";
    }
    if (!typeName.equals(target.name()) && !typeName.equals(extension.name())) {
      return "A factory here has to be named after the extension or '" + target.name() + "'.";
    }
    return extension.typeParameters().isEmpty() && !target.typeParameters().isEmpty()
        ? "A factory needs type parameters after 'on static " + target.name() + "'."
        : null;
  }
}
