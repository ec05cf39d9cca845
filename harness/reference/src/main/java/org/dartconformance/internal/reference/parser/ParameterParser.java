package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.Parameter.Position;
import org.dartconformance.internal.reference.ast.Parameter.Target;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.ast.TypeAnnotation.GenericFunctionType;
import org.dartconformance.internal.reference.ast.TypeAnnotation.NamedType;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.jspecify.annotations.Nullable;

/** Parses formal parameter lists. */
final class ParameterParser extends Production {
  /** What a parameter list belongs to, which settles what its parameters may have. */
  enum Owner {
    /** A type written with {@code Function}. */
    FUNCTION_TYPE,
    /** A typedef or a parameter that is written like a function. */
    SIGNATURE,
    /** An instance member of a class, mixin or enum. */
    OVERRIDABLE,
    GENERATIVE_CONSTRUCTOR,
    /** The header of a class or an enum. */
    PRIMARY_CONSTRUCTOR,
    /**
     * The header of an extension type, whose parameter is declaring with or without {@code final}.
     */
    REPRESENTATION,
    OTHER;

    boolean isHeader() {
      return this == PRIMARY_CONSTRUCTOR || this == REPRESENTATION;
    }
  }

  ParameterParser(Parser parser) {
    super(parser);
  }

  List<Parameter> ofFunctionType() {
    return list(Owner.FUNCTION_TYPE);
  }

  List<Parameter> list(Owner owner) {
    Token opener = in.open("(");
    if (opener == null) {
      return List.of();
    }
    int level = in.descend();
    List<Parameter> parameters = new ArrayList<>();
    for (boolean more = in.isInside(opener); more; more = in.hasNextItem(opener)) {
      if (in.at("[") || in.at("{")) {
        optionalGroup(owner, parameters);
        break;
      }
      parameters.add(parameter(owner, Position.REQUIRED_POSITIONAL));
    }
    in.close(opener);
    in.ascend(level);
    return parameters;
  }

  private void optionalGroup(Owner owner, List<Parameter> parameters) {
    Token opener = in.next();
    Position position = opener.is("[") ? Position.OPTIONAL_POSITIONAL : Position.NAMED;
    if (!in.isInside(opener)) {
      in.expected("a parameter");
    }
    for (boolean more = in.isInside(opener); more; more = in.hasNextItem(opener)) {
      parameters.add(parameter(owner, position));
    }
    in.close(opener);
  }

  private Parameter parameter(Owner owner, Position position) {
    List<Annotation> metadata = metadata();
    int start = in.offset();
    Modifiers modifiers = modifiers(owner, position);
    TypeAnnotation type =
        owner == Owner.FUNCTION_TYPE || isTypeThenTarget()
            ? type()
            : parser.types().typeBeforeName();
    if (!owner.isHeader()) {
      modifiers.checkVarAgainst(type);
    }
    Target target = owner.isHeader() ? targetInHeader(owner, modifiers) : target(owner);
    if (target == Target.SUPER) {
      modifiers.forbid("A super parameter", Modifier.VAR);
    }
    boolean hasName =
        owner != Owner.FUNCTION_TYPE || position == Position.NAMED || in.current().isIdentifier();
    Name name = hasName ? identifier() : null;
    String publicName =
        name != null && position == Position.NAMED
            ? PrivateNamedParameters.publicName(in, name, target)
            : null;
    if (owner != Owner.FUNCTION_TYPE && (in.at("(") || in.at("<"))) {
      if (target != Target.DECLARED_FIELD) {
        modifiers.allowOnly(
            "A parameter that is written like a function", Modifier.REQUIRED, Modifier.COVARIANT);
      }
      type = signature(start, type);
    }
    NamedType scope = defaultScope(owner);
    return new Parameter(
        name == null ? start : name.offset(),
        metadata,
        modifiers.toSet(),
        position,
        target,
        type,
        name,
        publicName,
        scope,
        defaultValue(owner, position));
  }

  private Modifiers modifiers(Owner owner, Position position) {
    Modifiers modifiers = Modifiers.parse(in, ahead);
    modifiers.allowOnly(
        "A parameter", Modifier.REQUIRED, Modifier.COVARIANT, Modifier.FINAL, Modifier.VAR);
    if (position != Position.NAMED) {
      modifiers.forbid("A positional parameter", Modifier.REQUIRED);
    }
    if (owner == Owner.FUNCTION_TYPE) {
      modifiers.allowOnly("A parameter of a function type", Modifier.REQUIRED);
    } else if (owner != Owner.OVERRIDABLE && owner != Owner.PRIMARY_CONSTRUCTOR) {
      modifiers.forbid("A parameter of something that cannot be overridden", Modifier.COVARIANT);
    }
    if (!owner.isHeader() && in.features().asksFor(ShippedFeature.PRIMARY_CONSTRUCTORS)) {
      modifiers.forbid(
          "From Dart 3.13 on, a parameter outside a primary constructor", Modifier.VAR);
      modifiers.forbid(
          "From Dart 3.13 on, a parameter outside a primary constructor", Modifier.FINAL);
    }
    return modifiers;
  }

  private boolean isTypeThenTarget() {
    Token after = in.token(ahead.afterType(in.index()));
    return after.is("this") || after.is("super");
  }

  /**
   * Primary constructors specification, "Syntax": {@code var} or {@code final} declares a field.
   */
  private Target targetInHeader(Owner owner, Modifiers modifiers) {
    int offset = in.offset();
    Target written = target(Owner.GENERATIVE_CONSTRUCTOR);
    if (written != Target.LOCAL) {
      modifiers.allowOnly("A 'this.' or 'super.' parameter", Modifier.REQUIRED);
    }
    if (owner == Owner.REPRESENTATION) {
      modifiers.forbid("A representation", Modifier.VAR);
      if (written != Target.LOCAL) {
        in.error(offset, "A representation cannot be a 'this.' or 'super.' parameter.");
      }
      return Target.DECLARED_FIELD;
    }
    if (!modifiers.has(Modifier.VAR)) {
      modifiers.forbid("A parameter that declares no setter", Modifier.COVARIANT);
    }
    return modifiers.declaresVariable() ? Target.DECLARED_FIELD : written;
  }

  private Target target(Owner owner) {
    if (!(in.at("this") || in.at("super")) || !in.peek(1).is(".")) {
      return Target.LOCAL;
    }
    Token keyword = in.next();
    in.next();
    if (keyword.is("super")) {
      in.require(ShippedFeature.SUPER_PARAMETERS, keyword.offset());
    }
    if (owner != Owner.GENERATIVE_CONSTRUCTOR) {
      in.error(
          keyword.offset(),
          keyword.is("this") ? Kind.SYNTAX : Kind.INVALID_CONSTRUCTOR,
          "Only a generative constructor can have a " + keyword + " parameter.");
      return Target.LOCAL;
    }
    return keyword.is("this") ? Target.THIS : Target.SUPER;
  }

  private TypeAnnotation signature(int offset, @Nullable TypeAnnotation returnType) {
    return new GenericFunctionType(
        offset, returnType, parser.types().typeParameters(), list(Owner.SIGNATURE), in.accept("?"));
  }

  private @Nullable NamedType defaultScope(Owner owner) {
    int offset = in.offset();
    NamedType scope = parser.types().defaultScope();
    if (scope != null && isInType(owner)) {
      in.error(offset, "A parameter of a function type cannot have a default scope.");
      return null;
    }
    return scope;
  }

  private @Nullable Expression defaultValue(Owner owner, Position position) {
    if (!in.at("=") && !in.at(":")) {
      return null;
    }
    Token separator = in.next();
    boolean colonIsAllowed =
        position == Position.NAMED && !in.features().has(ShippedFeature.PATTERNS);
    if (separator.is(":") && !colonIsAllowed) {
      in.error(separator.offset(), "A default value follows '=', not ':'.");
    }
    Expression value = expression();
    if (isInType(owner)) {
      in.error(separator.offset(), "A parameter of a function type cannot have a default value.");
      return null;
    }
    if (position == Position.REQUIRED_POSITIONAL) {
      in.error(separator.offset(), "Only a parameter in '[]' or '{}' can have a default value.");
      return null;
    }
    return value;
  }

  private static boolean isInType(Owner owner) {
    return owner == Owner.FUNCTION_TYPE || owner == Owner.SIGNATURE;
  }
}
