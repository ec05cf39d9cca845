package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Expression.ErroneousExpression;
import org.dartconformance.internal.reference.ast.Expression.Identifier;
import org.dartconformance.internal.reference.ast.Expression.PropertyAccess;
import org.dartconformance.internal.reference.ast.Expression.ShorthandChain;
import org.dartconformance.internal.reference.ast.GuardedPattern;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.Pattern.AndPattern;
import org.dartconformance.internal.reference.ast.Pattern.AssignedVariablePattern;
import org.dartconformance.internal.reference.ast.Pattern.CastPattern;
import org.dartconformance.internal.reference.ast.Pattern.ConstantPattern;
import org.dartconformance.internal.reference.ast.Pattern.ListPattern;
import org.dartconformance.internal.reference.ast.Pattern.MapPattern;
import org.dartconformance.internal.reference.ast.Pattern.MapPatternEntry;
import org.dartconformance.internal.reference.ast.Pattern.NullAssertPattern;
import org.dartconformance.internal.reference.ast.Pattern.NullCheckPattern;
import org.dartconformance.internal.reference.ast.Pattern.ObjectPattern;
import org.dartconformance.internal.reference.ast.Pattern.OrPattern;
import org.dartconformance.internal.reference.ast.Pattern.ParenthesizedPattern;
import org.dartconformance.internal.reference.ast.Pattern.PatternField;
import org.dartconformance.internal.reference.ast.Pattern.RecordPattern;
import org.dartconformance.internal.reference.ast.Pattern.RelationalPattern;
import org.dartconformance.internal.reference.ast.Pattern.RestPattern;
import org.dartconformance.internal.reference.ast.Pattern.VariablePattern;
import org.dartconformance.internal.reference.ast.Pattern.WildcardPattern;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.jspecify.annotations.Nullable;

/** Parses patterns. */
final class PatternParser extends Production {
  /** What would make a constant into a larger expression, besides the binary operators. */
  private static final Set<String> CONTINUES_EXPRESSION =
      Set.of(".", "?.", "(", "[", "++", "--", "is");

  /** Where a pattern stands, which settles what a bare name in it means. */
  private enum Context {
    MATCHING,
    VAR_DECLARATION,
    FINAL_DECLARATION,
    ASSIGNMENT
  }

  PatternParser(Parser parser) {
    super(parser);
  }

  Pattern declared(boolean isFinal) {
    return outermost(isFinal ? Context.FINAL_DECLARATION : Context.VAR_DECLARATION);
  }

  Pattern assigned() {
    return outermost(Context.ASSIGNMENT);
  }

  GuardedPattern guarded() {
    return new GuardedPattern(outermost(Context.MATCHING), in.accept("when") ? expression() : null);
  }

  /** The optional {@code case} of an {@code if}. */
  @Nullable GuardedPattern caseClause() {
    return in.accept("case") ? guarded() : null;
  }

  private Pattern outermost(Context context) {
    in.require(ShippedFeature.PATTERNS, in.offset());
    return pattern(context);
  }

  private Pattern pattern(Context context) {
    int level = in.descend();
    Pattern left = conjunction(context);
    while (in.at("||")) {
      in.descend();
      left = new OrPattern(in.next().offset(), left, conjunction(context));
    }
    in.ascend(level);
    return left;
  }

  private Pattern conjunction(Context context) {
    Pattern left = unary(context);
    while (in.at("&&")) {
      in.descend();
      left = new AndPattern(in.next().offset(), left, unary(context));
    }
    return left;
  }

  private Pattern unary(Context context) {
    Pattern operand = relationalOrPrimary(context);
    boolean needsParentheses = operand instanceof RelationalPattern;
    while (in.at("as") || in.at("?") || in.at("!")) {
      if (needsParentheses) {
        in.error(operand.offset(), "This pattern needs parentheses before " + in.current() + ".");
      }
      in.descend();
      Token operator = in.next();
      operand =
          switch (operator.text()) {
            case "as" -> new CastPattern(operator.offset(), operand, type());
            case "?" -> new NullCheckPattern(operator.offset(), operand);
            default -> new NullAssertPattern(operator.offset(), operand);
          };
      needsParentheses = true;
    }
    return operand;
  }

  private Pattern relationalOrPrimary(Context context) {
    String spelling = OperatorTable.spellingAt(in);
    Operator operator = OperatorTable.binary(spelling);
    int precedence = operator == null ? 0 : OperatorTable.precedence(operator);
    boolean compares =
        precedence == OperatorTable.EQUALITY || precedence == OperatorTable.RELATIONAL;
    if (operator != null && compares && ahead.afterOuterPattern(in.index()) == Lookahead.NONE) {
      return new RelationalPattern(
          OperatorTable.consume(in, spelling),
          operator,
          parser.expressions().binary(OperatorTable.BITWISE_OR));
    }
    return primary(context);
  }

  private Pattern primary(Context context) {
    if (in.at("<") || in.at("[") || in.at("{")) {
      int offset = in.offset();
      List<TypeAnnotation> typeArguments = parser.types().typeArguments();
      return in.at("[")
          ? list(offset, typeArguments, context)
          : map(offset, typeArguments, context);
    } else if (in.at("var") || in.at("final") || atTypedVariable()) {
      return variable(context);
    } else if (in.at("(")) {
      return recordOrParenthesized(context);
    } else if (!in.current().isIdentifier()) {
      return constant();
    } else if (ahead.afterOuterPattern(in.index()) != Lookahead.NONE) {
      return new ObjectPattern(in.offset(), parser.types().namedType(), fields(context));
    }
    boolean isVariable = !in.peek(1).is(".") && (context != Context.MATCHING || in.at("_"));
    return isVariable ? variable(context) : constant();
  }

  private boolean atTypedVariable() {
    Token name = in.token(ahead.afterType(in.index()));
    return name.isIdentifier() && !name.is("when") && !name.is("as");
  }

  private Pattern variable(Context context) {
    Token keyword = in.at("var") || in.at("final") ? in.next() : null;
    TypeAnnotation type = atTypedVariable() ? type() : null;
    Name name = identifier();
    checkVariable(context, keyword, type != null, name);
    if (name.text().equals("_") || name.isMissing()) {
      return new WildcardPattern(name.offset(), type);
    }
    if (context == Context.ASSIGNMENT) {
      return keyword == null && type == null
          ? new AssignedVariablePattern(name.offset(), name)
          : new WildcardPattern(name.offset(), null);
    }
    boolean isFinal =
        context == Context.FINAL_DECLARATION || (keyword != null && keyword.is("final"));
    return new VariablePattern(name.offset(), isFinal, type, name);
  }

  private void checkVariable(Context context, @Nullable Token keyword, boolean hasType, Name name) {
    if (name.text().equals("when") || name.text().equals("as")) {
      in.error(name.offset(), "A variable in a pattern cannot be named '" + name + "'.");
    }
    if (context == Context.ASSIGNMENT) {
      if (keyword != null || hasType) {
        in.error(name.offset(), "A pattern assignment cannot declare a variable.");
      }
    } else if (keyword != null && context != Context.MATCHING) {
      in.error(
          keyword.offset(),
          "A variable inside a pattern declaration cannot repeat " + keyword + ".");
    } else if (keyword != null && keyword.is("var") && hasType) {
      in.error(keyword.offset(), "A declaration with a type cannot be 'var'.");
    }
  }

  private Pattern constant() {
    int start = in.index();
    Expression value = simpleConstant();
    if (in.current().isAnyOf(CONTINUES_EXPRESSION) || atValueOperator()) {
      in.error(in.offset(), "This expression needs 'const (...)' around it to be a pattern.");
      value = new ErroneousExpression(in.token(start).offset());
      in.moveTo(start);
      parser.expressions().binary(OperatorTable.EQUALITY);
    }
    return new ConstantPattern(value.offset(), value);
  }

  private boolean atValueOperator() {
    Operator operator = OperatorTable.binary(OperatorTable.spellingAt(in));
    return operator != null && OperatorTable.precedence(operator) >= OperatorTable.EQUALITY;
  }

  private Expression simpleConstant() {
    int offset = in.offset();
    if (in.at(".") && in.peek(1).is("new")) {
      in.error(offset, "'.new' is not a pattern.");
    }
    if (parser.selectors().atShorthand()) {
      return new ShorthandChain(offset, parser.selectors().shorthandHead());
    } else if (in.current().isIdentifier()) {
      return qualifiedName();
    } else if (in.at("const") && in.peek(1).is("(")) {
      in.next();
      if (in.peek(1).is(")")) {
        in.error(in.offset(), "The pattern for the empty record is '()', with no 'const'.");
      }
      return parser.primaries().inParentheses(true);
    } else if (in.at("-") && isNumber(in.peek(1))) {
      return new Expression.Unary(in.next().offset(), Operator.NEGATE, parser.literals().number());
    } else if (in.at("-") || in.at("!") || in.at("~")) {
      in.error(offset, "This expression needs 'const (...)' around it to be a pattern.");
      parser.expressions().binary(OperatorTable.EQUALITY);
      return new ErroneousExpression(offset);
    }
    return parser.expressions().value(parser.primaries().primary());
  }

  private static boolean isNumber(Token token) {
    return token.sort() == Token.Sort.INTEGER || token.sort() == Token.Sort.DOUBLE;
  }

  private Expression qualifiedName() {
    if (in.at("when") || in.at("as")) {
      in.error(in.offset(), "A constant in a pattern cannot be named " + in.current() + ".");
    }
    Expression value = new Identifier(in.offset(), identifier().text());
    for (int dots = 0; dots < 2 && in.accept("."); dots++) {
      if (in.at("new") && !in.peek(1).is("(")) {
        in.error(in.offset(), "'.new' is not a pattern.");
      }
      Name name = parser.names().identifierOrNew();
      value =
          name.isMissing()
              ? new ErroneousExpression(name.offset())
              : new PropertyAccess(name.offset(), value, false, name);
    }
    return value;
  }

  private Pattern list(int offset, List<TypeAnnotation> typeArguments, Context context) {
    Token opener = in.next();
    List<Pattern> elements = new ArrayList<>();
    for (boolean more = in.isInside(opener); more; more = in.hasNextItem(opener)) {
      elements.add(in.at("...") ? rest(opener, context) : pattern(context));
    }
    in.close(opener);
    return new ListPattern(offset, typeArguments, elements);
  }

  private Pattern rest(Token opener, Context context) {
    return new RestPattern(
        in.next().offset(), in.at(",") || !in.isInside(opener) ? null : pattern(context));
  }

  private Pattern map(int offset, List<TypeAnnotation> typeArguments, Context context) {
    Token opener = in.open("{");
    List<MapPatternEntry> entries = new ArrayList<>();
    for (boolean more = opener != null && in.isInside(opener);
        more && opener != null;
        more = in.hasNextItem(opener)) {
      if (in.at("...")) {
        in.error(
            rest(opener, context).offset(),
            Kind.INVALID_PATTERN,
            "A map pattern cannot have a rest element.");
      } else {
        Expression key = expression();
        in.expect(":");
        entries.add(new MapPatternEntry(key, pattern(context)));
      }
    }
    in.close(opener);
    return new MapPattern(offset, typeArguments, entries);
  }

  private Pattern recordOrParenthesized(Context context) {
    int offset = in.offset();
    List<PatternField> fields = fields(context);
    return fields.size() == 1 && fields.get(0).name() == null && !in.peek(-2).is(",")
        ? new ParenthesizedPattern(offset, fields.get(0).pattern())
        : new RecordPattern(offset, fields);
  }

  private List<PatternField> fields(Context context) {
    Token opener = in.next();
    List<PatternField> fields = new ArrayList<>();
    for (boolean more = in.isInside(opener); more; more = in.hasNextItem(opener)) {
      fields.add(field(context));
    }
    in.close(opener);
    return fields;
  }

  private PatternField field(Context context) {
    if (in.at(":")) {
      int colon = in.next().offset();
      Pattern pattern = pattern(context);
      Name name = variableOf(pattern);
      if (name == null) {
        in.error(
            colon,
            Kind.INVALID_PATTERN,
            "This field has no name, and no variable to take one from.");
      }
      return new PatternField(name == null ? new Name(colon, "") : name, pattern);
    }
    Name name = null;
    if (in.current().isWord() && in.peek(1).is(":")) {
      name = identifier();
      in.accept(":");
    }
    return new PatternField(name, pattern(context));
  }

  private static @Nullable Name variableOf(Pattern pattern) {
    if (pattern instanceof VariablePattern variable) {
      return variable.name();
    } else if (pattern instanceof AssignedVariablePattern variable) {
      return variable.name();
    } else if (pattern instanceof CastPattern cast) {
      return variableOf(cast.pattern());
    } else if (pattern instanceof NullCheckPattern check) {
      return variableOf(check.pattern());
    } else if (pattern instanceof NullAssertPattern check) {
      return variableOf(check.pattern());
    }
    return pattern instanceof ParenthesizedPattern inner ? variableOf(inner.pattern()) : null;
  }
}
