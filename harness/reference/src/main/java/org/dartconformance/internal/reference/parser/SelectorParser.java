package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Arguments;
import org.dartconformance.internal.reference.ast.Arguments.Argument;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Expression.CascadeReceiver;
import org.dartconformance.internal.reference.ast.Expression.ConstDotShorthand;
import org.dartconformance.internal.reference.ast.Expression.DotShorthand;
import org.dartconformance.internal.reference.ast.Expression.ErroneousExpression;
import org.dartconformance.internal.reference.ast.Expression.Instantiation;
import org.dartconformance.internal.reference.ast.Expression.Invocation;
import org.dartconformance.internal.reference.ast.Expression.NullCheck;
import org.dartconformance.internal.reference.ast.Expression.PropertyAccess;
import org.dartconformance.internal.reference.ast.Expression.ShorthandChain;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Starts;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.jspecify.annotations.Nullable;

/** Parses a primary expression with the member accesses, calls and indexes that follow it. */
final class SelectorParser extends Production {
  /** {@code a<b>} has type arguments, not comparisons, exactly when one of these follows. */
  private static final Set<String> AFTER_TYPE_ARGUMENTS =
      Set.of("(", ".", "==", "!=", ")", "]", "}", ";", ":", ",");

  SelectorParser(Parser parser) {
    super(parser);
  }

  Expression chain() {
    int offset = in.offset();
    if (atShorthand()) {
      return new ShorthandChain(offset, selectors(shorthandHead()));
    }
    return selectors(parser.primaries().primary());
  }

  /** A {@code ?.} begins a shorthand only where its {@code ?} marks a null-aware element. */
  boolean atShorthand() {
    return in.at(".")
        || (in.at("const") && in.peek(1).is("."))
        || parser.collections().atNullAwareShorthand();
  }

  Expression shorthandHead() {
    boolean isConst = in.accept("const");
    in.require(ShippedFeature.DOT_SHORTHANDS, in.next().offset());
    Name name = parser.names().identifierOrNew();
    Expression head =
        isConst
            ? new ConstDotShorthand(
                name.offset(), name, parser.types().typeArguments(), arguments())
            : new DotShorthand(name.offset(), name);
    return name.isMissing() || !in.features().has(ShippedFeature.DOT_SHORTHANDS)
        ? new ErroneousExpression(name.offset())
        : head;
  }

  /** A {@code ..} and its selectors. */
  Expression cascadeSection() {
    Expression receiver = new CascadeReceiver(in.next().offset());
    return selectors(in.at("[") ? index(receiver, false) : access(receiver, false, identifier()));
  }

  private Expression selectors(Expression primary) {
    int level = in.level();
    Expression result = primary;
    for (Expression next = selector(result); next != null; next = selector(result)) {
      in.descend();
      result = next;
    }
    in.ascend(level);
    return result;
  }

  private @Nullable Expression selector(Expression receiver) {
    if (in.accept(".")) {
      return access(receiver, false, parser.names().identifierOrNew());
    } else if (in.at("(")) {
      return new Invocation(placeOfCall(receiver), receiver, List.of(), arguments());
    } else if (in.at("[")) {
      return index(receiver, false);
    } else if (in.accept("?.")) {
      return access(value(receiver), true, parser.names().identifierOrNew());
    } else if (in.at("!")) {
      return new NullCheck(in.next().offset(), value(receiver));
    } else if (in.at("?")
        && in.peek(1).is("[")
        && !parser.expressions().beginsConditional(in.index())) {
      in.next();
      return index(value(receiver), true);
    } else if (in.at("<")
        && in.token(ahead.afterTypeArguments(in.index())).isAnyOf(AFTER_TYPE_ARGUMENTS)) {
      return withTypeArguments(receiver);
    }
    return null;
  }

  private Expression value(Expression receiver) {
    return parser.expressions().value(receiver);
  }

  private static Expression access(Expression receiver, boolean isNullAware, Name name) {
    return name.isMissing()
        ? new ErroneousExpression(name.offset())
        : new PropertyAccess(name.offset(), receiver, isNullAware, name);
  }

  private Expression index(Expression receiver, boolean isNullAware) {
    Token opener = in.next();
    Expression index = expression();
    in.close(opener);
    return new Expression.Index(opener.offset(), receiver, isNullAware, index);
  }

  private Expression withTypeArguments(Expression target) {
    int offset = in.offset();
    List<TypeAnnotation> typeArguments = parser.types().typeArguments();
    if (in.at("(")) {
      return new Invocation(target.offset(), target, typeArguments, arguments());
    }
    // C<T>.name(...) is older than the other forms.
    if (!in.at(".") || !in.peek(2).is("(")) {
      in.require(ShippedFeature.CONSTRUCTOR_TEAROFFS, offset);
    }
    return new Instantiation(offset, value(target), typeArguments);
  }

  /**
   * VM: its front end places {@code C<T>.name(...)} at its start, and other calls at their name.
   */
  private static int placeOfCall(Expression callee) {
    return callee instanceof Expression.PropertyAccess access
            && access.receiver() instanceof Instantiation
        ? Starts.of(callee)
        : callee.offset();
  }

  Arguments arguments() {
    int offset = in.offset();
    Token opener = in.open("(");
    if (opener == null) {
      return new Arguments(offset, List.of());
    }
    List<Argument> arguments = fields(opener);
    in.close(opener);
    for (int i = 1; i < arguments.size(); i++) {
      if (arguments.get(i - 1).name() != null && arguments.get(i).name() == null) {
        in.require(ShippedFeature.NAMED_ARGUMENTS_ANYWHERE, Starts.of(arguments.get(i).value()));
      }
    }
    return new Arguments(offset, arguments);
  }

  /** The arguments or record fields after an opening parenthesis. */
  List<Argument> fields(Token opener) {
    List<Argument> fields = new ArrayList<>();
    for (boolean more = in.isInside(opener); more; more = in.hasNextItem(opener)) {
      Name name = null;
      if (in.current().isWord() && in.peek(1).is(":")) {
        name = identifier();
        in.accept(":");
      }
      fields.add(new Argument(name, expression()));
    }
    return fields;
  }
}
