package org.dartconformance.internal.reference.inference.member;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.inference.context.CodeSite;
import org.dartconformance.internal.reference.inference.context.Findings;
import org.dartconformance.internal.reference.inference.typing.NestedMetadata;
import org.jspecify.annotations.Nullable;

/** Checks the annotations of a library's directives and declarations, outside their bodies. */
public final class DeclarationMetadata {
  private DeclarationMetadata() {}

  public static void check(LibraryElement library, Findings findings) {
    for (CompilationUnit unit : library.units()) {
      for (Directive directive : unit.directives()) {
        check(
            new CodeSite(library, unit.file(), null, library.scope()),
            directive.metadata(),
            findings);
      }
    }
    for (DeclaredElement declaration : library.declarations()) {
      check(declaration, library.scope(), findings);
    }
  }

  private static void check(DeclaredElement element, Scope around, Findings findings) {
    CodeSite site = new CodeSite(element.library(), element.file(), null, around);
    check(site, element.metadata(), findings);
    for (TypeParameterElement parameter : element.typeParameters()) {
      TypeParameterDeclaration declaration = parameter.declaration();
      check(site, declaration == null ? List.of() : NestedMetadata.of(declaration), findings);
    }
    check(site, NestedMetadata.within(writtenTypeOf(element)), findings);
    if (element instanceof ExecutableElement function && function.origin() == Origin.DECLARED) {
      for (ParameterElement parameter : function.parameters()) {
        check(site, NestedMetadata.of(Objects.requireNonNull(parameter.declaration())), findings);
      }
    } else if (element instanceof ContainerElement container) {
      for (MemberElement member : container.members()) {
        check(member, container.scope(), findings);
      }
    }
  }

  private static @Nullable TypeAnnotation writtenTypeOf(DeclaredElement element) {
    if (element instanceof FunctionElement function && function.declaration() != null) {
      return function.declaration().returnType();
    }
    if (element instanceof TypeAliasElement alias) {
      return alias.declaration().type();
    }
    return element instanceof VariableElement variable ? variable.annotation() : null;
  }

  private static void check(CodeSite site, List<Annotation> metadata, Findings findings) {
    if (!metadata.isEmpty()) {
      new InferenceParts(site, List.of(), List.of(), findings).annotations.check(metadata);
    }
  }
}
