package org.dartconformance.internal.reference.design.typedefstatics;

import java.util.Objects;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.type.FunctionType;
import org.jspecify.annotations.Nullable;

/** The typedef that an on-type is written as gets the extension's statics and factories. */
public final class TypedefStatics implements StaticDesign, DeclarationDesign {
  public static final Flag FLAG = Flag.proposal("typedef-statics", new TypedefStatics());

  @Override
  public @Nullable TypeAliasElement typedefOf(ExtensionElement extension) {
    return extension.onType() instanceof FunctionType function
            && !function.hasQuestion()
            && function.alias() != null
            && function.alias().alias().aliasedType() instanceof FunctionType
        ? function.alias().alias()
        : null;
  }

  @Override
  public void checkExtension(ExtensionElement extension, Reporter reporter) {
    TypeAliasElement typedef = typedefOf(extension);
    if (typedef == null) {
      return;
    }
    for (ConstructorElement constructor : extension.constructors().values()) {
      Declaration.ConstructorDeclaration written =
          Objects.requireNonNull(constructor.declaration());
      if (constructor.isRedirectingFactory() || constructor.isGeneric()) {
        throw new UnsupportedConstruct("a redirecting or generic factory of a typedef");
      }
      if (!constructor.isFactory() || !written.typeName().text().equals(typedef.name())) {
        reporter.error(
            constructor.offset(),
            Kind.INVALID_CONSTRUCTOR,
            "A constructor here has to be a factory that is named after '" + typedef.name() + "'.");
      }
    }
  }
}
