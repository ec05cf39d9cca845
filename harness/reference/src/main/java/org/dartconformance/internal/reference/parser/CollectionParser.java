package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.CollectionElement;
import org.dartconformance.internal.reference.ast.CollectionElement.ExpressionElement;
import org.dartconformance.internal.reference.ast.CollectionElement.ForElement;
import org.dartconformance.internal.reference.ast.CollectionElement.IfElement;
import org.dartconformance.internal.reference.ast.CollectionElement.MapEntryElement;
import org.dartconformance.internal.reference.ast.CollectionElement.SpreadElement;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Expression.ErroneousExpression;
import org.dartconformance.internal.reference.ast.Expression.ListLiteral;
import org.dartconformance.internal.reference.ast.Expression.SetOrMapLiteral;
import org.dartconformance.internal.reference.ast.GuardedPattern;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.ShippedFeature;

/** Parses list, set and map literals and their elements. */
final class CollectionParser extends Production {
  /** The index of a {@code ?.} whose {@code ?} was read as marking a null-aware element. */
  private int splitToken = Lookahead.NONE;

  CollectionParser(Parser parser) {
    super(parser);
  }

  Expression literal(boolean isConst) {
    int offset = in.offset();
    List<TypeAnnotation> typeArguments = parser.types().typeArguments();
    if (!in.at("[") && !in.at("{")) {
      in.expected("'[' or '{'");
      return new ErroneousExpression(offset);
    }
    Token opener = in.next();
    List<CollectionElement> elements = new ArrayList<>();
    for (boolean more = in.isInside(opener); more; more = hasNextElement(opener)) {
      elements.add(element(opener.is("{")));
    }
    in.close(opener);
    return opener.is("[")
        ? new ListLiteral(opener.offset(), isConst, typeArguments, elements)
        : new SetOrMapLiteral(opener.offset(), isConst, typeArguments, elements);
  }

  /** After a garbled element, the next one is still checked. */
  private boolean hasNextElement(Token opener) {
    if (in.hasNextItem(opener)) {
      return true;
    }
    if (opener.closer() < 0 || !in.isInside(opener)) {
      return false;
    }
    in.expected(in.token(opener.closer()).toString());
    return in.skipToNextItem(opener);
  }

  boolean atNullAwareShorthand() {
    return in.index() == splitToken;
  }

  private CollectionElement element(boolean allowsEntry) {
    int level = in.descend();
    int offset = in.offset();
    CollectionElement element;
    if (in.at("...") || in.at("...?")) {
      element = new SpreadElement(offset, in.next().is("...?"), expression());
    } else if (in.accept("if")) {
      element = ifElement(offset, allowsEntry);
    } else if (parser.locals().atFor()) {
      element = new ForElement(offset, parser.locals().forHeader(), element(allowsEntry));
    } else {
      element = leaf(allowsEntry);
    }
    in.ascend(level);
    return element;
  }

  private CollectionElement ifElement(int offset, boolean allowsEntry) {
    Token opener = in.open("(");
    Expression condition = expression();
    GuardedPattern caseClause = parser.patterns().caseClause();
    in.close(opener);
    return new IfElement(
        offset,
        condition,
        caseClause,
        element(allowsEntry),
        in.accept("else") ? element(allowsEntry) : null);
  }

  private CollectionElement leaf(boolean allowsEntry) {
    boolean isNullAware = nullAwareMark();
    Expression first = expression();
    if (allowsEntry && in.at(":")) {
      return new MapEntryElement(
          in.next().offset(), isNullAware, first, nullAwareMark(), expression());
    }
    return new ExpressionElement(first.offset(), isNullAware, first);
  }

  private boolean nullAwareMark() {
    if (!in.at("?") && !in.at("?.")) {
      return false;
    }
    in.require(ShippedFeature.NULL_AWARE_ELEMENTS, in.offset());
    if (!in.accept("?")) {
      splitToken = in.index();
    }
    return true;
  }
}
