package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Parameter;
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
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.source.Kind;
import org.jspecify.annotations.Nullable;

/** Metadata: each annotation is a constant variable or a call of a const constructor. */
final class Annotations {
  private Annotations() {}

  static void check(Body body, List<Annotation> metadata) {
    for (Annotation annotation : metadata) {
      Expression node = annotation.value();
      body.constants.suspended(
          () -> body.constants.implied(node.offset(), () -> infer(body, node)));
    }
  }

  private static Typed infer(Body body, Expression node) {
    Typed value = body.expressions.infer(node);
    IrExpression code = ConstantContexts.withoutPlaces(value.code());
    boolean isVariable =
        code instanceof IrExpression.Const || StaticDenotation.variableReadBy(code) != null;
    return isVariable || code == IrExpression.INVALID || node instanceof Expression.InstanceCreation
        ? value
        : body.error(
            node.offset(),
            Kind.NOT_CONSTANT,
            "An annotation is a constant variable or a call of a const constructor.");
  }

  /** Checks the metadata of a library's directives and declarations, outside their bodies. */
  static void check(LibraryElement library, Findings findings) {
    for (CompilationUnit unit : library.units()) {
      for (Directive directive : unit.directives()) {
        check(
            new Body.Site(library, unit.file(), null, library.scope()),
            directive.metadata(),
            findings);
      }
    }
    for (DeclaredElement declaration : library.declarations()) {
      check(declaration, library.scope(), findings);
    }
  }

  private static void check(DeclaredElement element, Scope around, Findings findings) {
    Body.Site site = new Body.Site(element.library(), element.file(), null, around);
    check(site, element.metadata(), findings);
    for (TypeParameterElement parameter : element.typeParameters()) {
      TypeParameterDeclaration declaration = parameter.declaration();
      check(site, declaration == null ? List.of() : of(declaration), findings);
    }
    check(site, within(writtenTypeOf(element)), findings);
    if (element instanceof ExecutableElement function && function.origin() == Origin.DECLARED) {
      for (ParameterElement parameter : function.parameters()) {
        check(site, of(Objects.requireNonNull(parameter.declaration())), findings);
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

  static List<Annotation> of(TypeParameterDeclaration declaration) {
    return both(declaration.metadata(), within(declaration.bound()));
  }

  private static List<Annotation> of(Parameter parameter) {
    return both(parameter.metadata(), within(parameter.type()));
  }

  /** The metadata on the parameters and fields inside a written type. */
  static List<Annotation> within(@Nullable TypeAnnotation type) {
    List<Annotation> found = List.of();
    if (type instanceof TypeAnnotation.NamedType named) {
      for (TypeAnnotation argument : named.typeArguments()) {
        found = both(found, within(argument));
      }
    } else if (type instanceof TypeAnnotation.GenericFunctionType function) {
      found = within(function.returnType());
      for (TypeParameterDeclaration parameter : function.typeParameters()) {
        found = both(found, of(parameter));
      }
      for (Parameter parameter : function.parameters()) {
        found = both(found, of(parameter));
      }
    } else if (type instanceof TypeAnnotation.RecordTypeAnnotation record) {
      for (TypeAnnotation.RecordTypeField field : both(record.positional(), record.named())) {
        found = both(found, both(field.metadata(), within(field.type())));
      }
    }
    return found;
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    if (second.isEmpty()) {
      return first;
    }
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  private static void check(Body.Site site, List<Annotation> metadata, Findings findings) {
    if (!metadata.isEmpty()) {
      check(new Body(site, List.of(), List.of(), findings), metadata);
    }
  }
}
