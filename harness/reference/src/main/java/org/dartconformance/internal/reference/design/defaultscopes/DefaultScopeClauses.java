package org.dartconformance.internal.reference.design.defaultscopes;

import java.util.Objects;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.library.TypeResolver;
import org.dartconformance.internal.reference.resolution.Formal;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.jspecify.annotations.Nullable;

/** What a clause {@code in S} may name. */
final class DefaultScopeClauses implements DeclarationDesign {
  @Override
  public void checkMember(MemberElement member, Reporter reporter) {
    if (member instanceof ExecutableElement executable && member.origin() == Origin.DECLARED) {
      TypeResolver types = new TypeResolver(reporter, member.library());
      for (ParameterElement parameter : executable.parameters()) {
        check(Objects.requireNonNull(Formal.of(parameter)), types, reporter);
      }
    }
  }

  static void check(Formal parameter, TypeResolver types, Reporter reporter) {
    TypeAnnotation.NamedType clause = parameter.declaration().defaultScope();
    if (clause != null) {
      check(clause, parameter.scope(), types, reporter);
    }
  }

  /** The declaration whose statics the clause offers; null after an error, which this reports. */
  static @Nullable ContainerElement check(
      TypeAnnotation.NamedType clause, Scope scope, TypeResolver types, Reporter reporter) {
    Element named = types.requireDeclared(clause, scope);
    ContainerElement declaration = scopeOf(named);
    if (named != null && declaration == null) {
      reporter.error(
          clause.offset(),
          Kind.INVALID_DEFAULT_SCOPE,
          "'" + named.name() + "' is not a class, mixin, enum, extension type or extension.");
    }
    return declaration;
  }

  static @Nullable ContainerElement scopeOf(@Nullable Element named) {
    if (named instanceof TypeAliasElement alias
        && alias.aliasedType() instanceof InterfaceType type
        && !type.hasQuestion()) {
      return type.element();
    }
    return named instanceof ContainerElement container ? container : null;
  }
}
