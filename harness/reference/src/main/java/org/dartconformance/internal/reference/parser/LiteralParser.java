package org.dartconformance.internal.reference.parser;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Expression.DoubleLiteral;
import org.dartconformance.internal.reference.ast.Expression.ErroneousExpression;
import org.dartconformance.internal.reference.ast.Expression.IntLiteral;
import org.dartconformance.internal.reference.ast.Expression.StringInterpolation;
import org.dartconformance.internal.reference.ast.Expression.StringLiteral;
import org.dartconformance.internal.reference.ast.Expression.SymbolLiteral;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.PortableDoubles;
import org.dartconformance.internal.reference.source.ShippedFeature;

/** Parses numbers, strings and symbols. */
final class LiteralParser extends Production {
  /** Longer literals fit neither int nor double, and would take quadratic time to convert. */
  private static final int MOST_DIGITS = 400;

  LiteralParser(Parser parser) {
    super(parser);
  }

  Expression number() {
    Token token = in.next();
    String digits = token.text().replace("_", "");
    if (digits.length() < token.text().length()) {
      in.require(ShippedFeature.DIGIT_SEPARATORS, token.offset());
    }
    if (token.sort() == Token.Sort.DOUBLE) {
      return new DoubleLiteral(token.offset(), PortableDoubles.parse(digits));
    }
    boolean isHex = digits.startsWith("0x") || digits.startsWith("0X");
    int start = isHex ? 2 : 0;
    while (start < digits.length() - 1 && digits.charAt(start) == '0') {
      start++;
    }
    String significant = digits.substring(start, Math.min(digits.length(), start + MOST_DIGITS));
    return new IntLiteral(token.offset(), new BigInteger(significant, isHex ? 16 : 10), isHex);
  }

  /** One or more adjacent strings. */
  Expression string() {
    int offset = in.offset();
    List<Expression> parts = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (in.at(Token.Sort.STRING_OPEN)) {
      in.next();
      content(parts, text);
    }
    if (parts.isEmpty()) {
      return new StringLiteral(offset, text.toString());
    }
    flush(text, parts);
    return new StringInterpolation(offset, parts);
  }

  private void content(List<Expression> parts, StringBuilder text) {
    while (in.at(Token.Sort.STRING_TEXT) || in.at("${")) {
      Token token = in.next();
      if (token.sort() == Token.Sort.STRING_TEXT) {
        text.append(token.text());
      } else {
        flush(text, parts);
        parts.add(interpolated(token));
        in.close(token);
      }
    }
    if (in.at(Token.Sort.STRING_CLOSE)) {
      in.next();
    }
  }

  private Expression interpolated(Token opener) {
    boolean isBare = in.file().text().charAt(opener.offset() + 1) != '{';
    if (isBare && in.at(Token.Sort.RESERVED_WORD) && !in.at("this")) {
      in.expected("an identifier");
      return new ErroneousExpression(in.next().offset());
    }
    return expression();
  }

  private void flush(StringBuilder text, List<Expression> parts) {
    if (text.length() > 0) {
      parts.add(new StringLiteral(in.previous().offset(), text.toString()));
      text.setLength(0);
    }
  }

  Expression symbol() {
    int offset = in.next().offset();
    String operator = OperatorTable.nameAt(in);
    if (OperatorTable.isDeclarable(operator)) {
      OperatorTable.consume(in, operator);
      return new SymbolLiteral(offset, operator);
    }
    return new SymbolLiteral(offset, in.accept("void") ? "void" : parser.names().dotted());
  }
}
