package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Declaration.ConstructorDeclaration;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Initializer;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.TypeAnnotation.ErroneousType;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.jspecify.annotations.Nullable;

/**
 * Parses the two halves of a primary constructor, the header and the {@code this} member, and joins
 * them into one constructor (primary constructors specification, "Syntax" and "Static processing").
 */
final class PrimaryConstructorParser extends Production {
  private final Enclosure enclosure;

  PrimaryConstructorParser(Parser parser, Enclosure enclosure) {
    super(parser);
    this.enclosure = enclosure;
  }

  /** What follows a declaration's name and type parameters; null if that is no constructor. */
  @Nullable ConstructorDeclaration header(@Nullable Token constKeyword, Name typeName) {
    if (!in.at("(") && !in.at(".")) {
      if (constKeyword != null) {
        in.error(constKeyword.offset(), "'const' in a header needs a primary constructor.");
      }
      return null;
    }
    in.require(ShippedFeature.PRIMARY_CONSTRUCTORS, in.offset());
    Name name = parser.names().constructorSuffix();
    List<Parameter> parameters =
        parser.parameters().list(ParameterParser.Owner.PRIMARY_CONSTRUCTOR);
    return primary(constKeyword, typeName, name, parameters);
  }

  /** Reports and skips a constructor in the header of a mixin or an extension. */
  void rejectHeader(@Nullable Token constKeyword, Name typeName) {
    if (constKeyword != null || in.at("(") || in.at(".")) {
      in.error(typeName.offset(), "A mixin or an extension cannot have a primary constructor.");
      header(null, typeName);
    }
  }

  /** The constructor of an extension type, with one parameter even after an error. */
  ConstructorDeclaration representation(@Nullable Token constKeyword, Name typeName) {
    Name name = parser.names().constructorSuffix();
    int offset = in.offset();
    List<Parameter> parameters = parser.parameters().list(ParameterParser.Owner.REPRESENTATION);
    Parameter first = parameters.isEmpty() ? missingRepresentation(offset) : parameters.get(0);
    if (parameters.size() != 1) {
      in.error(first.offset(), "An extension type has exactly one representation.");
    } else if (!in.features().has(ShippedFeature.PRIMARY_CONSTRUCTORS) && !isTypeAndName(first)) {
      in.error(first.offset(), "Before Dart 3.13, a representation is written as '(Type name)'.");
    }
    return primary(constKeyword, typeName, name, List.of(first));
  }

  /** Whether the list that has just been closed holds only this parameter's type and name. */
  private boolean isTypeAndName(Parameter parameter) {
    return parameter.type() != null
        && parameter.modifiers().isEmpty()
        && in.peek(-2).offset() == parameter.offset();
  }

  private static Parameter missingRepresentation(int offset) {
    return new Parameter(
        offset,
        List.of(),
        Set.of(),
        Parameter.Position.REQUIRED_POSITIONAL,
        Parameter.Target.DECLARED_FIELD,
        new ErroneousType(offset),
        new Name(offset, ""),
        null,
        null,
        null);
  }

  private ConstructorDeclaration primary(
      @Nullable Token constKeyword,
      Name typeName,
      @Nullable Name name,
      List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      if (parameter.target() == Parameter.Target.DECLARED_FIELD) {
        new MemberRules(in, enclosure).checkName(parameter.nameOrMissing());
      }
    }
    return new ConstructorDeclaration(
        typeName.offset(),
        List.of(),
        new ConstructorParser(parser, enclosure)
            .withImpliedConst(constKeyword == null ? Set.of() : Set.of(Modifier.CONST)),
        true,
        typeName,
        name,
        parameters,
        List.of(),
        null,
        new FunctionBody.EmptyBody(typeName.offset()));
  }

  /** The member that starts with {@code this}, as a primary constructor that lacks its header. */
  ConstructorDeclaration bodyPart(List<Annotation> metadata, Modifiers modifiers) {
    modifiers.allowOnly("The body part of a primary constructor");
    int offset = in.next().offset();
    in.require(ShippedFeature.PRIMARY_CONSTRUCTORS, offset);
    if (in.at(".") || in.at("(")) {
      in.error(
          in.offset(), "A primary constructor's name and parameters stand only in the header.");
      parser.names().constructorSuffix();
      if (in.at("(")) {
        in.skip();
      }
    }
    List<Initializer> initializers = new ArrayList<>();
    for (Initializer initializer : new ConstructorParser(parser, enclosure).initializers(false)) {
      if (initializer instanceof Initializer.RedirectingInitializer) {
        in.error(
            initializer.offset(),
            Kind.INVALID_CONSTRUCTOR,
            "A primary constructor cannot redirect.");
      } else {
        initializers.add(initializer);
      }
    }
    return new ConstructorDeclaration(
        offset,
        metadata,
        Set.of(),
        true,
        new Name(offset, ""),
        null,
        List.of(),
        initializers,
        null,
        block());
  }

  private FunctionBody block() {
    FunctionBody body = parser.functions().memberBody();
    if (body instanceof FunctionBody.ExpressionBody) {
      in.error(body.offset(), "A primary constructor has a block as its body, not '=>'.");
    } else if (body.marker() != FunctionBody.Marker.SYNC) {
      in.error(body.offset(), "A constructor cannot be 'async', 'async*' or 'sync*'.");
    } else {
      return body;
    }
    return new FunctionBody.EmptyBody(body.offset());
  }

  /** The members of a body, with the whole primary constructor first and no body part left. */
  List<Declaration> join(@Nullable ConstructorDeclaration header, List<Declaration> body) {
    List<Declaration> members = new ArrayList<>(body.size() + 1);
    ConstructorDeclaration part = null;
    for (Declaration member : body) {
      if (!(member instanceof ConstructorDeclaration constructor && constructor.isPrimary())) {
        members.add(member);
      } else if (header == null) {
        in.error(
            member.offset(),
            Kind.INVALID_CONSTRUCTOR,
            "A 'this' member needs a primary constructor.");
      } else if (part != null) {
        in.error(
            member.offset(),
            Kind.INVALID_CONSTRUCTOR,
            "A primary constructor has only one 'this' member.");
      } else {
        part = constructor;
      }
    }
    if (header != null) {
      members.add(0, part == null ? header : joined(header, part));
    }
    return members;
  }

  private ConstructorDeclaration joined(
      ConstructorDeclaration header, ConstructorDeclaration part) {
    if (header.has(Modifier.CONST) && !(part.body() instanceof FunctionBody.EmptyBody)) {
      in.error(part.body().offset(), "A constant constructor cannot have a body.");
    }
    return new ConstructorDeclaration(
        header.offset(),
        part.metadata(),
        header.modifiers(),
        true,
        header.typeName(),
        header.name(),
        header.parameters(),
        part.initializers(),
        null,
        part.body());
  }
}
