package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Arguments.Argument;
import org.dartconformance.internal.reference.ast.ConstructorReference;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Expression.BoolLiteral;
import org.dartconformance.internal.reference.ast.Expression.ErroneousExpression;
import org.dartconformance.internal.reference.ast.Expression.Identifier;
import org.dartconformance.internal.reference.ast.Expression.InstanceCreation;
import org.dartconformance.internal.reference.ast.Expression.NullLiteral;
import org.dartconformance.internal.reference.ast.Expression.Parenthesized;
import org.dartconformance.internal.reference.ast.Expression.PropertyAccess;
import org.dartconformance.internal.reference.ast.Expression.RecordLiteral;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.TypeAnnotation.NamedType;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.ShippedFeature;

/** Parses the expressions that selectors apply to, and metadata. */
final class PrimaryParser extends Production {
  PrimaryParser(Parser parser) {
    super(parser);
  }

  Expression primary() {
    return switch (in.current().sort()) {
      case IDENTIFIER -> new Identifier(in.offset(), identifier().text());
      case INTEGER, DOUBLE -> parser.literals().number();
      case STRING_OPEN -> parser.literals().string();
      case RESERVED_WORD -> keyword();
      case PUNCTUATION -> punctuation();
      default -> missing();
    };
  }

  private Expression keyword() {
    return switch (in.current().text()) {
      case "null" -> new NullLiteral(in.next().offset());
      case "true", "false" -> new BoolLiteral(in.offset(), in.next().is("true"));
      case "this" -> new Expression.This(in.next().offset());
      case "super" -> new Expression.Super(in.next().offset());
      case "new" -> creation(in.next().is("const"));
      case "const" -> constant();
      case "switch" -> parser.switches().switchExpression();
      case "throw" -> {
        in.error(in.offset(), "A 'throw' needs parentheses to be an operand.");
        yield expression();
      }
      default -> missing();
    };
  }

  private Expression punctuation() {
    return switch (in.current().text()) {
      case "(" -> atFunctionLiteral() ? parser.functions().literal() : parenthesizedOrRecord(false);
      case "<" ->
          in.token(ahead.afterOptionalTypeParameters(in.index())).is("(")
              ? parser.functions().literal()
              : parser.collections().literal(false);
      case "[", "{" -> parser.collections().literal(false);
      case "#" -> parser.literals().symbol();
      default -> missing();
    };
  }

  private boolean atFunctionLiteral() {
    return in.current().depth() != parser.context.barredDepth()
        && ahead.isSignatureThenBody(in.index());
  }

  private Expression missing() {
    int offset = in.offset();
    in.expected("an expression");
    // An `is` goes on with the expression that lacks this operand.
    if (in.current().isWord() && !in.at("is") && !in.startsLine(in.index())) {
      in.next();
    }
    return new ErroneousExpression(offset);
  }

  private Expression constant() {
    in.next();
    if (in.at("(")) {
      return parenthesizedOrRecord(true);
    }
    return in.at("[") || in.at("{") || in.at("<")
        ? parser.collections().literal(true)
        : creation(true);
  }

  /** What follows {@code new} or {@code const}. */
  private Expression creation(boolean isConst) {
    int offset = in.offset();
    if (!in.current().isIdentifier()) {
      in.expected("the name of a class");
      if (in.at(".")) {
        parser.selectors().chain();
      }
      return new ErroneousExpression(offset);
    }
    ConstructorReference constructor = constructorReference();
    if (!in.at("(")) {
      in.error(in.previous().offset(), "Expected '(' after this.");
      return new ErroneousExpression(offset);
    }
    return new InstanceCreation(offset, isConst, constructor, parser.selectors().arguments());
  }

  ConstructorReference constructorReference() {
    NamedType type = parser.types().namedType();
    Name name = in.accept(".") ? parser.names().identifierOrNew() : null;
    return new ConstructorReference(type, name, parser.types().constructorTypeArguments());
  }

  private Expression parenthesizedOrRecord(boolean isConst) {
    Expression result = inParentheses(isConst);
    if (isConst && result instanceof Parenthesized) {
      in.error(
          in.previous().offset(), "A record with one positional field needs a comma after it.");
    }
    return result;
  }

  /** A record or, with one positional field and no comma, a parenthesized expression. */
  Expression inParentheses(boolean isConst) {
    Token opener = in.next();
    List<Argument> fields = parser.selectors().fields(opener);
    boolean endsWithComma = in.previous().is(",");
    in.close(opener);
    if (fields.size() == 1 && fields.get(0).name() == null && !endsWithComma) {
      return new Parenthesized(opener.offset(), fields.get(0).value());
    }
    in.require(ShippedFeature.RECORDS, opener.offset());
    return new RecordLiteral(opener.offset(), isConst, fields);
  }

  List<Annotation> annotations() {
    if (!in.at("@")) {
      return List.of();
    }
    List<Annotation> annotations = new ArrayList<>();
    while (in.at("@")) {
      annotations.add(new Annotation(in.next().offset(), annotationValue()));
    }
    return annotations;
  }

  private Expression annotationValue() {
    int offset = in.offset();
    ConstructorReference reference = constructorReference();
    NamedType type = reference.type();
    boolean isGeneric = !type.typeArguments().isEmpty() || !reference.typeArguments().isEmpty();
    if (isGeneric) {
      in.require(ShippedFeature.GENERIC_METADATA, offset);
    }
    if (type.name().isMissing()) {
      return new ErroneousExpression(offset);
    }
    if (atAnnotationArguments(isGeneric)) {
      return new InstanceCreation(offset, true, reference, parser.selectors().arguments());
    }
    if (isGeneric) {
      in.error(in.previous().offset(), "An annotation with type arguments needs arguments.");
      return new ErroneousExpression(offset);
    }
    Name prefix = type.prefix();
    Expression value =
        prefix == null
            ? new Identifier(offset, type.name().text())
            : new PropertyAccess(
                type.name().offset(), new Identifier(offset, prefix.text()), false, type.name());
    Name last = reference.name();
    return last == null ? value : new PropertyAccess(last.offset(), value, false, last);
  }

  /** After a space, a parenthesis begins the record type of the annotated declaration. */
  private boolean atAnnotationArguments(boolean isGeneric) {
    if (!in.at("(") || in.touchesPrevious(in.index())) {
      return in.at("(");
    }
    Token after = in.token(ahead.afterGroup(in.index()));
    if (isGeneric || after.is("class") || after.is("enum")) {
      in.error(in.offset(), "No space can stand before the arguments of an annotation.");
      return true;
    }
    return false;
  }
}
