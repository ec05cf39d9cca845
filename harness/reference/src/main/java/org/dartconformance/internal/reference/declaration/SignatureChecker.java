package org.dartconformance.internal.reference.declaration;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.library.TypeResolver;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Erasure;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.VoidType;

/**
 * The rules for one function, variable or alias, apart from what it overrides (language
 * specification, "Formal Parameters" and "Type Aliases").
 */
final class SignatureChecker {
  private final Reporter reporter;
  private final Features features;

  SignatureChecker(Reporter reporter, Features features) {
    this.reporter = reporter;
    this.features = features;
  }

  void checkTypeParameters(DeclaredElement element) {
    for (TypeParameterElement parameter : element.typeParameters()) {
      parameter.resolveBounds();
      if (isOwnErasedBound(parameter)) {
        reporter.error(
            Objects.requireNonNull(parameter.declaration()).offset(),
            Kind.CYCLIC_DECLARATION,
            "After erasure, '" + parameter.name() + "' is its own bound.");
        parameter.setBound(InvalidType.INSTANCE);
      }
    }
  }

  private static boolean isOwnErasedBound(TypeParameterElement parameter) {
    Set<TypeParameterElement> seen = new HashSet<>();
    TypeParameterElement current = parameter;
    while (seen.add(current) && Erasure.erase(current.bound()) instanceof TypeParameterType next) {
      current = next.element();
      if (current == parameter) {
        return true;
      }
    }
    return false;
  }

  void checkAlias(TypeAliasElement alias) {
    if (alias.aliasedType() != InvalidType.INSTANCE
        && alias.declaration().type() instanceof TypeAnnotation.NamedType written) {
      new TypeResolver(reporter, alias.library()).requireRegularBounds(written, alias.scope());
    }
  }

  void check(MemberElement member) {
    if (member instanceof VariableElement variable) {
      checkVariable(variable);
    } else if (member instanceof ExecutableElement executable
        && member.origin() == Origin.DECLARED) {
      executable.type();
      checkParameters(executable);
      checkReturnType(executable);
    }
    new AccessorPairs(reporter, features).checkDeclared(member);
  }

  private void checkVariable(VariableElement variable) {
    DartType type = variable.type();
    if (variable.origin() != Origin.DECLARED
        || !variable.isStatic()
        || variable.initializer() != null
        || variable.isLate()
        || variable.isExternal()) {
      return;
    }
    if (variable.isFinal() || !Types.isNullable(type)) {
      reporter.error(
          variable.offset(),
          Kind.NOT_INITIALIZED,
          "The variable '" + variable.name() + "' needs an initializer.");
    }
  }

  private void checkReturnType(ExecutableElement member) {
    boolean returnsNothing = member.memberName().isSetter() || member.name().equals("[]=");
    if (returnsNothing
        && member.returnType() != VoidType.INSTANCE
        && member.returnType() != InvalidType.INSTANCE) {
      reporter.error(
          member.offset(),
          Kind.SYNTAX,
          "The return type of a setter or of '[]=' can only be void.");
    }
  }

  private void checkParameters(ExecutableElement member) {
    boolean needsDefaults =
        !member.isAbstract()
            && !member.isExternal()
            && !(member instanceof ConstructorElement constructor
                && constructor.isRedirectingFactory());
    Set<String> names = new HashSet<>();
    for (ParameterElement parameter : member.parameters()) {
      boolean isWildcard = features.isWildcard(parameter.name()) && !parameter.isInitializing();
      // A private named parameter takes up both its names.
      boolean isRepeated =
          names.contains(parameter.name()) || names.contains(parameter.declaredName());
      if (!isWildcard && !parameter.name().isEmpty()) {
        names.add(parameter.name());
        names.add(parameter.declaredName());
      }
      if (isRepeated && !isWildcard) {
        reporter.error(
            parameter.offset(),
            Kind.NAME_CLASH,
            "Two parameters are named '" + parameter.name() + "'.");
      }
      if (parameter.isNamed()
          && parameter.isRequired()
          && Objects.requireNonNull(parameter.declaration()).defaultValue() != null) {
        reporter.error(
            parameter.offset(), Kind.SYNTAX, "A required parameter cannot have a default value.");
      }
      if (needsDefaults
          && !parameter.isRequired()
          && !Types.isNullable(parameter.type())
          && !hasDefault(parameter)) {
        reporter.error(
            parameter.offset(),
            Kind.NOT_INITIALIZED,
            "The optional parameter '"
                + parameter.name()
                + "' cannot be null, so it needs a default value.");
      }
    }
  }

  /** A super parameter takes over its target's default value, whose type is checked later. */
  private static boolean hasDefault(ParameterElement parameter) {
    Parameter declaration = parameter.declaration();
    if (declaration != null && declaration.defaultValue() != null) {
      return true;
    }
    ParameterElement target = parameter.superParameter();
    return target == null ? parameter.isSuper() : hasDefault(target);
  }
}
