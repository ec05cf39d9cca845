package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Expression.ErroneousExpression;
import org.dartconformance.internal.reference.ast.GuardedPattern;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.ast.Statement.Block;
import org.dartconformance.internal.reference.ast.Statement.CatchClause;
import org.dartconformance.internal.reference.ast.Statement.Continue;
import org.dartconformance.internal.reference.ast.Statement.EmptyStatement;
import org.dartconformance.internal.reference.ast.Statement.LocalFunction;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.scanner.Token;
import org.jspecify.annotations.Nullable;

/** Parses statements, apart from declarations and switches. */
final class StatementParser extends Production {
  /** The parenthesized part of an assert statement or initializer. */
  record Assertion(Expression condition, @Nullable Expression message) {}

  StatementParser(Parser parser) {
    super(parser);
  }

  Block block() {
    int offset = in.offset();
    Token opener = in.open("{");
    List<Statement> statements = new ArrayList<>();
    while (opener != null && in.isInside(opener)) {
      statements.add(statementInBlock());
    }
    int end = in.offset();
    in.close(opener);
    return new Block(offset, statements, end);
  }

  /** A statement, or at least one token of whatever stands in its place. */
  Statement statementInBlock() {
    int start = in.index();
    Statement statement = statement();
    if (in.index() == start) {
      in.skip();
    }
    return statement;
  }

  private Statement statement() {
    int level = in.descend();
    Statement statement = in.at(Token.Sort.RESERVED_WORD) ? keywordStatement() : otherStatement();
    in.ascend(level);
    return statement;
  }

  private Statement keywordStatement() {
    return switch (in.current().text()) {
      case "if" -> ifStatement();
      case "for" -> forStatement();
      case "while" -> new Statement.While(in.next().offset(), parenthesized(), loopBody());
      case "do" -> doStatement();
      case "switch" -> parser.switches().switchStatement();
      case "try" -> tryStatement();
      case "return" -> terminated(returnStatement());
      case "break", "continue" -> terminated(jump());
      case "rethrow" -> terminated(new Statement.Rethrow(in.next().offset()));
      case "assert" -> terminated(assertStatement());
      default -> declarationOrExpression();
    };
  }

  private Statement otherStatement() {
    if (in.at("{") && !ahead.isPatternThen(in.index(), "=")) {
      return block();
    } else if (in.at(";")) {
      return new EmptyStatement(in.next().offset());
    } else if (atLabel()) {
      return new Statement.Labeled(in.offset(), labels(), statement());
    } else if (parser.locals().atFor()) {
      return forStatement();
    } else if (atYield()) {
      return terminated(yieldStatement());
    } else if (in.at(".")) {
      in.error(in.offset(), "A statement cannot begin with '.'.");
    }
    return declarationOrExpression();
  }

  private Statement declarationOrExpression() {
    Statement statement = parser.locals().declarationOrExpression();
    return statement instanceof LocalFunction ? statement : terminated(statement);
  }

  private Statement terminated(Statement statement) {
    // An expression that is missing altogether has been reported where it should stand.
    if (in.offset() != statement.offset()) {
      in.expectSemicolon();
    }
    return statement;
  }

  private boolean atLabel() {
    return in.current().isIdentifier() && in.peek(1).is(":");
  }

  List<Name> labels() {
    List<Name> labels = new ArrayList<>();
    while (atLabel()) {
      labels.add(identifier());
      in.next();
    }
    return labels;
  }

  Expression parenthesized() {
    Token opener = in.open("(");
    Expression value = expression();
    in.close(opener);
    return value;
  }

  private Statement ifStatement() {
    int offset = in.next().offset();
    Token opener = in.open("(");
    Expression condition = expression();
    GuardedPattern caseClause = parser.patterns().caseClause();
    in.close(opener);
    return new Statement.If(
        offset, condition, caseClause, statement(), in.accept("else") ? statement() : null);
  }

  private Statement forStatement() {
    return new Statement.For(in.offset(), parser.locals().forHeader(), loopBody());
  }

  private Statement doStatement() {
    int offset = in.next().offset();
    Statement body = loopBody();
    if (!in.expect("while")) {
      return new Statement.DoWhile(offset, body, new ErroneousExpression(offset));
    }
    return terminated(new Statement.DoWhile(offset, body, parenthesized()));
  }

  private Statement loopBody() {
    BodyContext outer = parser.context;
    parser.context = outer.enterLoop();
    Statement body = statement();
    parser.context = outer;
    return body;
  }

  private Statement returnStatement() {
    int offset = in.next().offset();
    Expression value = in.at(";") ? null : expression();
    if (value != null && parser.context.marker().isGenerator()) {
      in.error(offset, "A generator cannot return a value.");
    }
    return new Statement.Return(offset, value);
  }

  private Statement jump() {
    Token keyword = in.next();
    Name label = in.current().isIdentifier() ? identifier() : null;
    BodyContext context = parser.context;
    boolean isBreak = keyword.is("break");
    if (label == null && !context.inLoop() && !(isBreak && context.inSwitch())) {
      in.error(
          keyword.offset(),
          "A "
              + keyword
              + " with no label must stand in a loop"
              + (isBreak ? " or a switch." : "."));
      return new EmptyStatement(keyword.offset());
    }
    return isBreak
        ? new Statement.Break(keyword.offset(), label)
        : new Continue(keyword.offset(), label);
  }

  private boolean atYield() {
    return in.at("yield")
        && (parser.context.isSuspending() || parser.expressions().isBeforeOperand());
  }

  private Statement yieldStatement() {
    int offset = in.next().offset();
    Statement statement = new Statement.Yield(offset, in.accept("*"), expression());
    if (!parser.context.marker().isGenerator()) {
      in.error(offset, "'yield' can stand only in a 'sync*' or 'async*' function.");
      return new EmptyStatement(offset);
    }
    return statement;
  }

  private Statement assertStatement() {
    int offset = in.offset();
    Assertion assertion = assertion();
    return new Statement.Assert(offset, assertion.condition(), assertion.message());
  }

  Assertion assertion() {
    in.next();
    Token opener = in.open("(");
    Expression condition = expression();
    Expression message = null;
    if (opener != null && in.hasNextItem(opener)) {
      message = expression();
      in.accept(",");
    }
    in.close(opener);
    return new Assertion(condition, message);
  }

  private Statement tryStatement() {
    int offset = in.next().offset();
    Block body = blockOfTry();
    List<CatchClause> catches = new ArrayList<>();
    // Records specification, "Ambiguity with on clauses": here `on` never begins a statement.
    while (in.at("catch") || in.at("on")) {
      catches.add(catchClause());
    }
    Block finallyBlock = in.accept("finally") ? blockOfTry() : null;
    if (catches.isEmpty() && finallyBlock == null) {
      in.error(offset, "A 'try' needs an 'on', 'catch' or 'finally' clause.");
    }
    return new Statement.Try(offset, body, catches, finallyBlock);
  }

  private Block blockOfTry() {
    return in.expectBody() ? block() : new Block(in.offset(), List.of(), in.offset());
  }

  private CatchClause catchClause() {
    int offset = in.offset();
    TypeAnnotation type = in.accept("on") ? parser.types().notVoid(type()) : null;
    Name exception = null;
    Name stackTrace = null;
    if (in.accept("catch")) {
      Token opener = in.open("(");
      exception = identifier();
      stackTrace = in.accept(",") ? identifier() : null;
      in.close(opener);
    }
    return new CatchClause(offset, type, exception, stackTrace, blockOfTry());
  }
}
