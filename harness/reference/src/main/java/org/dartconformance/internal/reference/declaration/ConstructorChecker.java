package org.dartconformance.internal.reference.declaration;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Arguments;
import org.dartconformance.internal.reference.ast.Initializer;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.jspecify.annotations.Nullable;

/**
 * The rules on the form of generative constructors; their arguments are checked with the bodies
 * (language specification, "Generative Constructors").
 */
final class ConstructorChecker {
  private final ContainerElement owner;
  private final Reporter reporter;
  private final boolean isEnum;
  private final boolean hasSuperclass;

  ConstructorChecker(ContainerElement owner, Reporter reporter) {
    this.owner = owner;
    this.reporter = reporter;
    isEnum = owner instanceof ClassElement type && type.isEnum();
    hasSuperclass = owner instanceof ClassElement type && type.form() == ClassElement.Form.CLASS;
  }

  /** The type of a super parameter's target, as the subclass sees it. */
  private static DartType superParameterType(ParameterElement parameter, ParameterElement target) {
    InterfaceType supertype =
        parameter.owner().container() instanceof ClassElement type ? type.supertype() : null;
    return supertype == null ? target.type() : supertype.substitution().apply(target.type());
  }

  void check() {
    for (MemberElement member : owner.members()) {
      if (!(member instanceof ConstructorElement constructor) || constructor.isFactory()) {
        continue;
      }
      if (constructor.origin() == Origin.DEFAULT_CONSTRUCTOR) {
        checkDefault(constructor);
      } else if (constructor.redirectingInitializer() != null) {
        checkRedirecting(constructor);
      } else if (constructor.origin() == Origin.DECLARED) {
        checkSuperCall(constructor);
        checkBesidePrimary(constructor);
      }
      if (isEnum) {
        checkConstant(constructor);
      }
    }
  }

  /**
   * Field initializers may use a primary constructor's parameters, so every creation has to run it
   * (primary constructors specification, "Static processing"). An extension type has no such field.
   */
  private void checkBesidePrimary(ConstructorElement constructor) {
    if (owner.primaryConstructor() != null
        && !constructor.isPrimary()
        && (hasSuperclass || isEnum)) {
      invalid(
          constructor.offset(),
          "Beside a primary constructor, a generative constructor has to redirect.");
    }
  }

  private void checkConstant(ConstructorElement ofEnum) {
    ConstructorElement target = ofEnum.superConstructor();
    if (!ofEnum.isConst()) {
      reporter.error(
          ofEnum.offset(),
          Kind.NOT_CONSTANT,
          "A generative constructor of an enum has to be 'const'.");
    } else if (target != null && !target.isConst()) {
      reporter.error(
          ofEnum.offset(), Kind.NOT_CONSTANT, "An enum cannot mix in instance variables.");
    }
  }

  private void checkDefault(ConstructorElement constructor) {
    ConstructorElement target = constructor.superConstructor();
    if (((ClassElement) owner).hasInvalidSupertype()) {
      return;
    }
    if (target == null
        || target.isFactory()
        || target.isGeneric()
        || !Subtyping.acceptsArgumentsOf(target.type(), constructor.type())) {
      invalid(
          owner.offset(),
          "The superclass of '"
              + owner.name()
              + "' has no unnamed generative constructor that takes no arguments.");
    }
  }

  private void checkRedirecting(ConstructorElement constructor) {
    Initializer.RedirectingInitializer redirection =
        Objects.requireNonNull(constructor.redirectingInitializer());
    for (Initializer initializer : constructor.initializers()) {
      if (initializer != redirection) {
        invalid(initializer.offset(), "A redirecting constructor can have no other initializer.");
      }
    }
    for (ParameterElement parameter : constructor.parameters()) {
      if (parameter.isInitializing() || parameter.isSuper()) {
        invalid(
            parameter.offset(),
            "A redirecting constructor cannot have a 'this.' or 'super.' parameter.");
      }
    }
    Set<ConstructorElement> seen = new HashSet<>();
    ConstructorElement next = owner instanceof ClassElement ? targetOf(constructor) : null;
    while (next != null
        && next != constructor
        && next.offset() < constructor.offset()
        && seen.add(next)) {
      next = targetOf(next);
    }
    // A cycle is reported once, at the last of its constructors.
    if (next == constructor) {
      reporter.error(
          redirection.offset(),
          Kind.CYCLIC_DECLARATION,
          "'" + constructor.qualifiedName() + "' redirects to itself.");
    }
  }

  private @Nullable ConstructorElement targetOf(ConstructorElement constructor) {
    Initializer.RedirectingInitializer redirection = constructor.redirectingInitializer();
    if (redirection == null) {
      return null;
    }
    String name =
        redirection.name() == null || redirection.name().text().equals("new")
            ? ""
            : redirection.name().text();
    return owner.constructor(MemberName.of(name, owner.library()));
  }

  private void checkSuperCall(ConstructorElement constructor) {
    Initializer.SuperInitializer call = constructor.superInitializer();
    List<Initializer> initializers = constructor.initializers();
    if (call != null && !hasSuperclass) {
      invalid(call.offset(), "Only a constructor of a class can call 'super'.");
    } else if (call != null && initializers.get(initializers.size() - 1) != call) {
      invalid(
          initializers.get(initializers.indexOf(call) + 1).offset(),
          "The call of 'super' has to be the last initializer.");
    }
    for (ParameterElement parameter : constructor.parameters()) {
      if (parameter.isSuper()) {
        checkSuperParameter(constructor, parameter, call);
      } else if (parameter.isInitializing() && constructor.isExternal()) {
        invalid(parameter.offset(), "An external constructor cannot initialize a field.");
      }
    }
  }

  private void checkSuperParameter(
      ConstructorElement constructor,
      ParameterElement parameter,
      Initializer.@Nullable SuperInitializer call) {
    ParameterElement target = parameter.superParameter();
    if (!hasSuperclass) {
      invalid(parameter.offset(), "Only a constructor of a class can have a 'super.' parameter.");
    } else if (call != null && !parameter.isNamed() && hasPositionalArgument(call)) {
      invalid(
          call.offset(),
          "A positional 'super.' parameter cannot be combined with positional arguments to 'super'.");
    } else if (target == null
        && constructor.superConstructor() != null
        && !((ClassElement) owner).hasUnknownSupertype()) {
      invalid(
          parameter.offset(),
          "The super constructor has no parameter for '" + parameter.name() + "'.");
    } else if (target != null
        && !Subtyping.isSubtype(
            parameter.type(), constructor.view(superParameterType(parameter, target)))) {
      reporter.error(
          parameter.offset(),
          Kind.TYPE_MISMATCH,
          "The type '" + parameter.type() + "' does not fit the super constructor's parameter.");
    }
  }

  private static boolean hasPositionalArgument(Initializer.SuperInitializer call) {
    for (Arguments.Argument argument : call.arguments().list()) {
      if (argument.name() == null) {
        return true;
      }
    }
    return false;
  }

  private void invalid(int offset, String message) {
    reporter.error(offset, Kind.INVALID_CONSTRUCTOR, message);
  }
}
