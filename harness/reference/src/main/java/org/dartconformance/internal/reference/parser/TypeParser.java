package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.ast.TypeAnnotation.ErroneousType;
import org.dartconformance.internal.reference.ast.TypeAnnotation.GenericFunctionType;
import org.dartconformance.internal.reference.ast.TypeAnnotation.NamedType;
import org.dartconformance.internal.reference.ast.TypeAnnotation.RecordTypeAnnotation;
import org.dartconformance.internal.reference.ast.TypeAnnotation.RecordTypeField;
import org.dartconformance.internal.reference.ast.TypeAnnotation.VoidType;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration.VarianceModifier;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.jspecify.annotations.Nullable;

/** Parses types, type arguments and type parameters. */
final class TypeParser extends Production {
  TypeParser(Parser parser) {
    super(parser);
  }

  TypeAnnotation anyType() {
    return type(false, Lookahead.NONE);
  }

  /** The type after {@code is} or {@code as}, where a {@code ?} may begin a conditional. */
  TypeAnnotation typeInExpression() {
    return type(true, Lookahead.NONE);
  }

  /** A type if a name follows it; otherwise nothing is consumed. */
  @Nullable TypeAnnotation typeBeforeName() {
    int name = ahead.functionAsName(in.index());
    if (name != Lookahead.NONE) {
      return name == in.index() ? null : type(false, name);
    }
    return ahead.isTypeThenName(in.index()) || in.at("void") || isMalformedTypeThenName()
        ? anyType()
        : null;
  }

  /** Spots {@code List<> x} and {@code int class}, so that the error is about the real fault. */
  private boolean isMalformedTypeThenName() {
    if (!ahead.isTypeName(in.index())) {
      return false;
    }
    int end = ahead.afterOptionalTypeParameters(in.index() + 1);
    return in.token(end).isWord() && !in.token(end).is("in") && !in.startsLine(end);
  }

  /** A type that ends before the token at {@code end}, if it gets that far. */
  private TypeAnnotation type(boolean inExpression, int end) {
    int level = in.descend();
    int offset = in.offset();
    TypeAnnotation type =
        ahead.startsFunctionType(in.index())
            ? functionType(offset, null, inExpression)
            : nonFunctionType(inExpression);
    while (in.index() != end && ahead.startsFunctionType(in.index())) {
      in.descend();
      type = functionType(offset, type, inExpression);
    }
    in.ascend(level);
    return type;
  }

  private TypeAnnotation functionType(
      int offset, @Nullable TypeAnnotation returnType, boolean inExpression) {
    in.next();
    List<TypeParameterDeclaration> typeParameters = typeParameters();
    List<Parameter> parameters = parser.parameters().ofFunctionType();
    return new GenericFunctionType(
        offset, returnType, typeParameters, parameters, questionMark(inExpression));
  }

  private TypeAnnotation nonFunctionType(boolean inExpression) {
    int offset = in.offset();
    if (in.accept("void")) {
      if (in.at("<") || questionMark(inExpression)) {
        in.error(offset, "'void' takes neither type arguments nor '?'.");
        typeArguments();
      }
      return new VoidType(offset);
    }
    if (in.at("(")) {
      return recordType(inExpression);
    }
    if (!ahead.isTypeName(in.index())) {
      in.expected("a type");
      if (in.current().isWord() && !in.startsLine(in.index())) {
        in.next();
      }
      return new ErroneousType(offset);
    }
    NamedType named = namedType();
    return questionMark(inExpression)
        ? new NamedType(offset, named.prefix(), named.name(), named.typeArguments(), true)
        : named;
  }

  private boolean questionMark(boolean inExpression) {
    if (!in.at("?")) {
      return false;
    }
    boolean beginsConditional =
        inExpression
            && !ahead.startsFunctionType(in.index() + 1)
            && parser.expressions().beginsConditional(in.index());
    return !beginsConditional && in.accept("?");
  }

  /** {@code p.Name<Arguments>}, with no {@code ?}. */
  NamedType namedType() {
    NamedType bare = qualifiedName();
    return in.at("<")
        ? new NamedType(bare.offset(), bare.prefix(), bare.name(), typeArguments(), false)
        : bare;
  }

  NamedType qualifiedName() {
    Name first = identifier();
    if (in.at(".") && in.peek(1).isIdentifier()) {
      in.next();
      return new NamedType(first.offset(), first, identifier(), List.of(), false);
    }
    return new NamedType(first.offset(), null, first, List.of(), false);
  }

  /** An optional {@code in S} of a parameter or a switch. */
  @Nullable NamedType defaultScope() {
    if (!in.at("in")) {
      return null;
    }
    in.require(ProposedSyntax.SCOPE_CLAUSE, in.next().offset());
    NamedType scope = qualifiedName();
    if (in.at("<") || in.at("?")) {
      in.error(in.offset(), "A default scope is a name, with no type arguments and no '?'.");
      typeArguments();
      in.accept("?");
    }
    return scope.name().isMissing() ? null : scope;
  }

  private TypeAnnotation recordType(boolean inExpression) {
    Token opener = in.next();
    in.require(ShippedFeature.RECORDS, opener.offset());
    List<RecordTypeField> positional = new ArrayList<>();
    boolean more = in.isInside(opener);
    while (more && !in.at("{")) {
      positional.add(
          new RecordTypeField(
              metadata(), anyType(), in.current().isIdentifier() ? identifier() : null));
      more = in.hasNextItem(opener);
    }
    List<RecordTypeField> named = more ? namedRecordFields() : List.of();
    if (positional.size() == 1 && named.isEmpty() && !in.previous().is(",")) {
      in.error(in.offset(), "A record type with one positional field needs a comma after it.");
    }
    in.close(opener);
    return new RecordTypeAnnotation(opener.offset(), positional, named, questionMark(inExpression));
  }

  private List<RecordTypeField> namedRecordFields() {
    Token opener = in.next();
    List<RecordTypeField> fields = new ArrayList<>();
    do {
      fields.add(new RecordTypeField(metadata(), anyType(), identifier()));
    } while (in.hasNextItem(opener));
    in.close(opener);
    return fields;
  }

  List<TypeAnnotation> commaSeparated() {
    List<TypeAnnotation> types = new ArrayList<>();
    do {
      types.add(anyType());
    } while (in.accept(","));
    return types;
  }

  /** Optional type arguments. */
  List<TypeAnnotation> typeArguments() {
    if (!in.at("<")) {
      return List.of();
    }
    int open = in.index();
    in.next();
    List<TypeAnnotation> arguments = commaSeparated();
    closeAngleBracket(open);
    return arguments;
  }

  /** Type arguments after the name of a constructor, which today are an error and are dropped. */
  List<TypeAnnotation> constructorTypeArguments() {
    if (!in.at("<") || (in.previous().isWord() && in.allows(ProposedSyntax.GENERIC_CONSTRUCTOR))) {
      return typeArguments();
    }
    in.error(
        in.offset(),
        Kind.TYPE_ARGUMENTS,
        "Type arguments follow the name of the class, not that of its constructor.");
    typeArguments();
    return List.of();
  }

  /** Optional type parameters of anything but a class, mixin or enum. */
  List<TypeParameterDeclaration> typeParameters() {
    return typeParameters(false);
  }

  List<TypeParameterDeclaration> typeParameters(boolean allowsVariance) {
    if (!in.at("<")) {
      return List.of();
    }
    int open = in.index();
    in.next();
    List<TypeParameterDeclaration> parameters = new ArrayList<>();
    do {
      parameters.add(
          new TypeParameterDeclaration(
              metadata(),
              variance(allowsVariance),
              parser.names().typeIdentifier(),
              in.accept("extends") ? bound() : null,
              staticBound()));
    } while (in.accept(","));
    closeAngleBracket(open);
    return parameters;
  }

  private void closeAngleBracket(int open) {
    if (!in.expect(">")) {
      in.moveTo(Math.max(in.index(), ahead.afterOptionalTypeParameters(open)));
    }
  }

  private TypeAnnotation bound() {
    return notVoid(anyType());
  }

  /** Reports a {@code void} where the grammar asks for any other type. */
  TypeAnnotation notVoid(TypeAnnotation type) {
    if (type instanceof VoidType) {
      in.error(type.offset(), "The type 'void' cannot stand here.");
      return new ErroneousType(type.offset());
    }
    return type;
  }

  private @Nullable VarianceModifier variance(boolean allowed) {
    VarianceModifier variance = null;
    while (atVarianceModifier()) {
      Token token = in.next();
      in.require(ProposedSyntax.VARIANCE_MODIFIER, token.offset());
      if (!allowed) {
        in.error(
            token.offset(), "Only a type parameter of a class, mixin or enum can have a variance.");
      } else if (variance != null) {
        in.error(token.offset(), "A type parameter can have only one variance.");
      } else if (in.allows(ProposedSyntax.VARIANCE_MODIFIER)) {
        variance = VarianceModifier.valueOf(token.text().toUpperCase(Locale.ROOT));
      }
    }
    return variance;
  }

  private boolean atVarianceModifier() {
    Token next = in.peek(1);
    return (in.at("in") || in.at("out") || in.at("inout"))
        && (next.is("in") || (next.isIdentifier() && !next.is("static")));
  }

  private @Nullable TypeAnnotation staticBound() {
    if (!in.at("static") || !in.peek(1).is("extends")) {
      return null;
    }
    in.require(ProposedSyntax.STATIC_SUPERTYPE, in.next().offset());
    in.next();
    TypeAnnotation bound = bound();
    if (bound instanceof GenericFunctionType) {
      in.error(bound.offset(), "A static bound cannot be a function type.");
      return new ErroneousType(bound.offset());
    }
    return bound;
  }
}
