package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Expression.Assignment;
import org.dartconformance.internal.reference.ast.Expression.Conditional;
import org.dartconformance.internal.reference.ast.Expression.ErroneousExpression;
import org.dartconformance.internal.reference.ast.Expression.Identifier;
import org.dartconformance.internal.reference.ast.Expression.Increment;
import org.dartconformance.internal.reference.ast.Expression.PatternAssignment;
import org.dartconformance.internal.reference.ast.Expression.PropertyAccess;
import org.dartconformance.internal.reference.ast.Expression.ShorthandChain;
import org.dartconformance.internal.reference.ast.Expression.TypeTest;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.Kind;

/** Parses assignments, cascades and operators, by precedence climbing. */
final class ExpressionParser extends Production {
  private static final Set<String> BEGINS_OPERAND =
      Set.of("null", "true", "false", "this", "super", "new", "const", "switch");

  /** Keeps trial parses from multiplying in nested conditionals. */
  private final Map<Integer, Boolean> conditionalAt = new HashMap<>();

  ExpressionParser(Parser parser) {
    super(parser);
  }

  Expression anyExpression() {
    return expression(true);
  }

  private Expression expression(boolean allowsCascade) {
    int level = in.descend();
    Expression result;
    if (in.at("throw")) {
      result = new Expression.Throw(in.next().offset(), expression(allowsCascade));
    } else if (ahead.isPatternThen(in.index(), "=")) {
      Pattern pattern = parser.patterns().assigned();
      int offset = in.offset();
      in.expect("=");
      result = new PatternAssignment(offset, pattern, expression(allowsCascade));
    } else {
      result = assignment(conditional(), allowsCascade);
      if (allowsCascade && (in.at("..") || in.at("?.."))) {
        result = cascade(result);
      }
    }
    in.ascend(level);
    return result;
  }

  private Expression assignment(Expression target, boolean allowsCascade) {
    String spelling = OperatorTable.spellingAt(in);
    Operator operator = OperatorTable.compound(spelling);
    if (operator == null && !spelling.equals("=")) {
      return target;
    }
    int offset = OperatorTable.consume(in, spelling);
    Expression value = expression(allowsCascade);
    return isAssignable(target)
        ? new Assignment(offset, target, operator, value)
        : new ErroneousExpression(offset);
  }

  /** Reports a target that is no variable, property or index. */
  private boolean isAssignable(Expression target) {
    boolean assignable =
        target instanceof Identifier
            || target instanceof PropertyAccess
            || target instanceof Expression.Index;
    if (!assignable && !(target instanceof ErroneousExpression)) {
      Kind kind = target instanceof ShorthandChain ? Kind.SYNTAX : Kind.NOT_ASSIGNABLE;
      in.error(
          target.offset(), kind, "Only a variable, a property or an index can be assigned to.");
    }
    return assignable;
  }

  private Expression cascade(Expression target) {
    int offset = in.offset();
    boolean isNullAware = in.at("?..");
    List<Expression> sections = new ArrayList<>();
    while (in.at("..") || in.at("?..")) {
      if (in.at("?..") && !sections.isEmpty()) {
        in.error(in.offset(), "Only the first section of a cascade can begin with '?..'.");
      }
      sections.add(assignment(parser.selectors().cascadeSection(), false));
    }
    return new Expression.Cascade(offset, target, isNullAware, sections);
  }

  private Expression conditional() {
    Expression condition = binary(OperatorTable.IF_NULL);
    if (!in.at("?")) {
      return condition;
    }
    int offset = in.next().offset();
    Expression then = expression(false);
    Expression otherwise = in.expect(":") ? expression(false) : new ErroneousExpression(offset);
    return new Conditional(offset, condition, then, otherwise);
  }

  /** Whether the {@code ?} at an index is followed by both branches of a conditional. */
  boolean beginsConditional(int questionMark) {
    Boolean known = conditionalAt.get(questionMark);
    if (known == null) {
      known = in.wouldParse(questionMark + 1, this::branches);
      conditionalAt.put(questionMark, known);
    }
    return known;
  }

  private boolean branches() {
    expression(false);
    if (!in.accept(":")) {
      return false;
    }
    expression(false);
    return true;
  }

  /** An expression whose operators all bind at least as tightly as the given precedence. */
  Expression binary(int lowest) {
    int level = in.level();
    Expression left = unary();
    int lastComparison = 0;
    boolean followsTypeTest = false;
    for (int precedence = precedenceHere(); precedence >= lowest; precedence = precedenceHere()) {
      // VM: the grammar chains none of these, but every Dart takes `a < b as bool` and `a as int <
      // b`.
      boolean isTypeTest = in.at("is") || in.at("as");
      if (isTypeTest ? followsTypeTest : precedence == lastComparison) {
        in.error(in.offset(), "Comparisons and type tests cannot be chained without parentheses.");
      }
      in.descend();
      left = operation(left, precedence);
      followsTypeTest = isTypeTest;
      if (!isTypeTest) {
        boolean compares =
            precedence == OperatorTable.EQUALITY || precedence == OperatorTable.RELATIONAL;
        lastComparison = compares ? precedence : 0;
      }
    }
    in.ascend(level);
    return value(left);
  }

  private int precedenceHere() {
    if (in.at("is") || in.at("as")) {
      return OperatorTable.RELATIONAL;
    }
    Operator operator = OperatorTable.binary(OperatorTable.spellingAt(in));
    return operator == null ? 0 : OperatorTable.precedence(operator);
  }

  private Expression operation(Expression left, int precedence) {
    String spelling = OperatorTable.spellingAt(in);
    Operator operator = OperatorTable.binary(spelling);
    if (operator == null) {
      Token keyword = in.next();
      return keyword.is("is")
          ? new TypeTest(keyword.offset(), value(left), in.accept("!"), testedType())
          : new Expression.Cast(keyword.offset(), value(left), testedType());
    }
    int offset = OperatorTable.consume(in, spelling);
    Expression first = precedence <= OperatorTable.LOGICAL_AND ? value(left) : left;
    return new Expression.Binary(offset, first, operator, binary(precedence + 1));
  }

  private TypeAnnotation testedType() {
    return parser.types().notVoid(parser.types().typeInExpression());
  }

  /** Reports a {@code super} that stands where a value is needed. */
  Expression value(Expression expression) {
    if (expression instanceof Expression.Super) {
      in.error(
          expression.offset(),
          Kind.NOT_A_VALUE,
          "'super' is not a value; it needs a member or an operator after it.");
      return new ErroneousExpression(expression.offset());
    }
    return expression;
  }

  private Expression unary() {
    if (!atPrefixOperator()) {
      Expression operand = parser.selectors().chain();
      return in.at("++") || in.at("--") ? increment(in.next(), operand, false) : operand;
    }
    int level = in.descend();
    Token operator = in.next();
    Expression result = prefixed(operator, unary());
    in.ascend(level);
    return result;
  }

  private boolean atPrefixOperator() {
    return in.at("-") || in.at("!") || in.at("~") || in.at("++") || in.at("--") || atAwait();
  }

  /** Outside an asynchronous function, {@code await} is a name unless an operand follows it. */
  boolean atAwait() {
    return in.at("await") && (parser.context.isSuspending() || isBeforeOperand());
  }

  /** Whether the next token begins an operand and cannot continue an expression. */
  boolean isBeforeOperand() {
    Token next = in.peek(1);
    return switch (next.sort()) {
      case IDENTIFIER -> !next.is("as");
      case RESERVED_WORD -> next.isAnyOf(BEGINS_OPERAND);
      case INTEGER, DOUBLE, STRING_OPEN -> true;
      default -> false;
    };
  }

  private Expression prefixed(Token operator, Expression operand) {
    int offset = operator.offset();
    return switch (operator.text()) {
      case "-" -> new Expression.Unary(offset, Operator.NEGATE, operand);
      case "~" -> new Expression.Unary(offset, Operator.COMPLEMENT, operand);
      case "!" -> new Expression.Unary(offset, Operator.NOT, value(operand));
      case "await" -> await(offset, value(operand));
      default -> increment(operator, operand, true);
    };
  }

  private Expression await(int offset, Expression operand) {
    if (!parser.context.marker().isAsync()) {
      in.error(offset, "'await' can stand only in an 'async' or 'async*' function.");
      return new ErroneousExpression(offset);
    }
    return new Expression.Await(offset, operand);
  }

  private Expression increment(Token operator, Expression target, boolean isPrefix) {
    return isAssignable(target)
        ? new Increment(
            operator.offset(),
            target,
            operator.is("++") ? Operator.ADD : Operator.SUBTRACT,
            isPrefix)
        : new ErroneousExpression(operator.offset());
  }
}
