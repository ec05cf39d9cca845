package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Declaration.Declarator;
import org.dartconformance.internal.reference.ast.Declaration.VariablesDeclaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Expression.ErroneousExpression;
import org.dartconformance.internal.reference.ast.Expression.Identifier;
import org.dartconformance.internal.reference.ast.ForHeader;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.Pattern.WildcardPattern;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.ast.Statement.ExpressionStatement;
import org.dartconformance.internal.reference.ast.Statement.LocalFunction;
import org.dartconformance.internal.reference.ast.Statement.LocalPatternVariables;
import org.dartconformance.internal.reference.ast.Statement.LocalVariables;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.scanner.Token;
import org.jspecify.annotations.Nullable;

/** Parses local declarations and loop headers, and tells declarations from expressions. */
final class LocalParser extends Production {
  private static final Set<String> AFTER_VARIABLE_NAME = Set.of("=", ";", ",", "in");

  LocalParser(Parser parser) {
    super(parser);
  }

  /** A local function, or a declaration or expression statement without its semicolon. */
  Statement declarationOrExpression() {
    int offset = in.offset();
    List<Annotation> metadata = metadata();
    if (atPatternDeclaration()) {
      boolean isFinal = patternKeyword();
      Pattern pattern = parser.patterns().declared(isFinal);
      Expression value = in.expect("=") ? expression() : new ErroneousExpression(offset);
      return new LocalPatternVariables(offset, metadata, isFinal, pattern, value);
    }
    if (metadata.isEmpty() && !atDeclaration()) {
      return new ExpressionStatement(offset, expression());
    }
    Modifiers modifiers = Modifiers.parse(in, ahead);
    TypeAnnotation type = parser.types().typeBeforeName();
    if (in.current().isIdentifier() && (in.peek(1).is("(") || in.peek(1).is("<"))) {
      modifiers.allowOnly("A local function");
      return new LocalFunction(offset, parser.functions().localFunction(metadata, type));
    }
    modifiers.allowOnly(
        "A local variable", Modifier.LATE, Modifier.FINAL, Modifier.CONST, Modifier.VAR);
    return new LocalVariables(offset, variables(metadata, modifiers, type));
  }

  private boolean atPatternDeclaration() {
    int keyword = in.at("late") ? in.index() + 1 : in.index();
    if (!in.token(keyword).is("var") && !in.token(keyword).is("final")) {
      return false;
    }
    Token after = in.token(ahead.afterOuterPattern(keyword + 1));
    return after.is("=") || after.is("in") || after.is(";");
  }

  /** Moves past {@code var} or {@code final}, and says whether it was {@code final}. */
  private boolean patternKeyword() {
    if (in.at("late")) {
      in.error(in.next().offset(), "A pattern declaration cannot be 'late'.");
    }
    return in.next().is("final");
  }

  private boolean atDeclaration() {
    int start = in.index();
    if (in.at("const")) {
      int name = ahead.isTypeThenName(start + 1) ? ahead.afterType(start + 1) : start + 1;
      return in.token(name).isIdentifier()
          && (in.token(name + 1).isAnyOf(AFTER_VARIABLE_NAME)
              || (name > start + 1 && !in.token(name).is("as")));
    }
    if (parser.expressions().atAwait()) {
      return false;
    }
    // In `late as T`, the built-in identifier is an operand.
    boolean isOperand = in.current().isIdentifier() && (in.peek(1).is("as") || in.peek(1).is("is"));
    if (in.at("void") || (Modifiers.at(in, ahead) != null && !isOperand)) {
      return true;
    }
    return (in.current().isIdentifier() && ahead.isSignatureThenBody(start + 1))
        || atTypedDeclaration();
  }

  private boolean atTypedDeclaration() {
    int name = ahead.afterType(in.index());
    if (!in.token(name).isIdentifier()) {
      return false;
    }
    if (ahead.isSignatureThenBody(name + 1)) {
      return true;
    }
    boolean continuesAsVariable = in.token(name + 1).isAnyOf(AFTER_VARIABLE_NAME);
    if (in.token(name - 1).is("?")) {
      return continuesAsVariable && !parser.expressions().beginsConditional(name - 1);
    }
    // Two names on one line are a declaration, even one whose end is faulty.
    return continuesAsVariable
        || !(in.token(name).is("as")
            || in.startsLine(name)
            || ahead.isSignatureThenBody(in.index()));
  }

  /** The names and initializers of variables or fields, without the semicolon. */
  VariablesDeclaration variables(
      List<Annotation> metadata, Modifiers modifiers, @Nullable TypeAnnotation type) {
    int offset = in.offset();
    if (type == null && !modifiers.declaresVariable()) {
      in.error(offset, "A variable needs 'var', 'final', 'const' or a type.");
    }
    modifiers.checkVarAgainst(type);
    List<Declarator> variables = new ArrayList<>();
    do {
      Name name = identifier();
      Expression initializer = initializer();
      if (!name.isMissing()) {
        variables.add(new Declarator(name, initializer));
      }
    } while (in.accept(","));
    // A body shows that a function was meant, of which this is only the return type.
    TypeAnnotation declared =
        in.at("=>") || in.at("{") ? new TypeAnnotation.ErroneousType(offset) : type;
    return new VariablesDeclaration(offset, metadata, modifiers.toSet(), declared, variables);
  }

  private @Nullable Expression initializer() {
    if (in.accept("=")) {
      return expression();
    }
    // The text that is about to be reported and skipped may have been meant to give a value.
    boolean isGarbled = !in.current().isAnyOf(AFTER_VARIABLE_NAME) && !in.startsLine(in.index());
    return isGarbled ? new ErroneousExpression(in.offset()) : null;
  }

  boolean atFor() {
    return in.at("for") || (in.at("await") && in.peek(1).is("for"));
  }

  /** From {@code await} or {@code for} to the closing parenthesis. */
  ForHeader forHeader() {
    int offset = in.offset();
    boolean isAwait = in.accept("await");
    if (isAwait && !parser.context.marker().isAsync()) {
      in.error(offset, "'await for' can stand only in an 'async' or 'async*' function.");
    }
    in.next();
    Token opener = in.open("(");
    ForHeader header = loopParts(isAwait);
    if (isAwait && header instanceof ForHeader.Counting) {
      in.error(offset, "Only a for-in loop can have 'await'.");
    }
    in.close(opener);
    return header;
  }

  private ForHeader loopParts(boolean isAwait) {
    int start = in.index();
    List<Annotation> metadata = metadata();
    if (atPatternDeclaration() && ahead.isPatternThen(in.index() + 1, "in")) {
      boolean isFinal = patternKeyword();
      Pattern pattern = parser.patterns().declared(isFinal);
      in.expect("in");
      return new ForHeader.ForIn(
          isAwait, new ForHeader.PatternVariables(metadata, isFinal, pattern), expression());
    }
    in.moveTo(start);
    Statement first = in.at(";") ? null : declarationOrExpression();
    if (first instanceof LocalVariables local && local.declaration().has(Modifier.LATE)) {
      in.error(local.offset(), "A loop variable cannot be 'late'.");
    }
    if (first != null && in.accept("in")) {
      return new ForHeader.ForIn(isAwait, loopVariable(first), expression());
    }
    return counting(first);
  }

  private ForHeader counting(@Nullable Statement initializer) {
    if (initializer instanceof LocalFunction) {
      in.error(initializer.offset(), "A loop cannot declare a function.");
    }
    List<Expression> updaters = new ArrayList<>();
    if (!in.expect(";")) {
      return new ForHeader.Counting(initializer, new ErroneousExpression(in.offset()), updaters);
    }
    Expression condition = in.at(";") ? null : expression();
    if (in.expect(";") && !in.at(")")) {
      do {
        updaters.add(expression());
      } while (in.accept(",") && !in.at(")"));
    }
    return new ForHeader.Counting(initializer, condition, updaters);
  }

  private ForHeader.LoopVariable loopVariable(Statement first) {
    if (first instanceof ExpressionStatement statement
        && statement.expression() instanceof Identifier identifier) {
      return new ForHeader.ExistingVariable(identifier);
    }
    if (first instanceof LocalVariables local && !local.declaration().variables().isEmpty()) {
      VariablesDeclaration all = local.declaration();
      Declarator variable = all.variables().get(0);
      if (all.variables().size() > 1 || variable.initializer() != null) {
        in.error(all.offset(), "A for-in loop declares one variable, with no initializer.");
      }
      return new ForHeader.DeclaredVariable(
          new VariablesDeclaration(
              all.offset(),
              all.metadata(),
              all.modifiers(),
              all.type(),
              List.of(new Declarator(variable.name(), null))));
    }
    in.error(first.offset(), "A for-in loop needs a variable or a declaration before 'in'.");
    return new ForHeader.PatternVariables(
        List.of(), false, new WildcardPattern(first.offset(), null));
  }
}
