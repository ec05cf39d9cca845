package org.dartconformance.internal.reference.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement, at its first token. */
public sealed interface Statement extends Node {
  <R, A> R accept(StatementVisitor<R, A> visitor, A argument);

  /** Statements in braces. */
  record Block(int offset, List<Statement> statements, int endOffset) implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitBlock(this, argument);
    }
  }

  /** A lone {@code ;}. */
  record EmptyStatement(int offset) implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitEmptyStatement(this, argument);
    }
  }

  /** {@code expression;}. */
  record ExpressionStatement(int offset, Expression expression) implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitExpressionStatement(this, argument);
    }
  }

  /** {@code final T a = 1, b;}. */
  record LocalVariables(int offset, Declaration.VariablesDeclaration declaration)
      implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitLocalVariables(this, argument);
    }
  }

  /** {@code final (a, b) = value;}. */
  record LocalPatternVariables(
      int offset, List<Annotation> metadata, boolean isFinal, Pattern pattern, Expression value)
      implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitLocalPatternVariables(this, argument);
    }
  }

  /** A function declared in a block. */
  record LocalFunction(int offset, Declaration.FunctionDeclaration declaration)
      implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitLocalFunction(this, argument);
    }
  }

  /** {@code if (condition case pattern) then else otherwise}. */
  record If(
      int offset,
      Expression condition,
      @Nullable GuardedPattern caseClause,
      Statement then,
      @Nullable Statement otherwise)
      implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitIf(this, argument);
    }
  }

  /** {@code for (header) body}. */
  record For(int offset, ForHeader header, Statement body) implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitFor(this, argument);
    }
  }

  /** {@code while (condition) body}. */
  record While(int offset, Expression condition, Statement body) implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitWhile(this, argument);
    }
  }

  /** {@code do body while (condition);}. */
  record DoWhile(int offset, Statement body, Expression condition) implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitDoWhile(this, argument);
    }
  }

  /** A switch statement. Its {@code in S} is written under {@code default-scopes}. */
  record Switch(
      int offset,
      Expression scrutinee,
      TypeAnnotation.@Nullable NamedType defaultScope,
      List<SwitchGroup> groups)
      implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitSwitch(this, argument);
    }
  }

  /** A try statement. */
  record Try(int offset, Block body, List<CatchClause> catches, @Nullable Block finallyBlock)
      implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitTry(this, argument);
    }
  }

  /** {@code break label;}. */
  record Break(int offset, @Nullable Name label) implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitBreak(this, argument);
    }
  }

  /** {@code continue label;}. */
  record Continue(int offset, @Nullable Name label) implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitContinue(this, argument);
    }
  }

  /** {@code return value;}. */
  record Return(int offset, @Nullable Expression value) implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitReturn(this, argument);
    }
  }

  /** {@code yield value;} or {@code yield* value;}. */
  record Yield(int offset, boolean isStar, Expression value) implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitYield(this, argument);
    }
  }

  /** {@code rethrow;}. */
  record Rethrow(int offset) implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitRethrow(this, argument);
    }
  }

  /** {@code assert(condition, message);}. */
  record Assert(int offset, Expression condition, @Nullable Expression message)
      implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitAssert(this, argument);
    }
  }

  /** {@code a: b: body}. */
  record Labeled(int offset, List<Name> labels, Statement body) implements Statement {
    @Override
    public <R, A> R accept(StatementVisitor<R, A> visitor, A argument) {
      return visitor.visitLabeled(this, argument);
    }
  }

  /** The cases that share one body, which is empty only in a switch's last group. */
  record SwitchGroup(int offset, List<Name> labels, List<SwitchCase> cases, List<Statement> body) {}

  /** {@code case pattern:}, or {@code default:} if the pattern is null. */
  record SwitchCase(int offset, @Nullable GuardedPattern pattern) {}

  /** {@code on T catch (exception, stackTrace) body}. */
  record CatchClause(
      int offset,
      @Nullable TypeAnnotation type,
      @Nullable Name exception,
      @Nullable Name stackTrace,
      Block body) {}
}
