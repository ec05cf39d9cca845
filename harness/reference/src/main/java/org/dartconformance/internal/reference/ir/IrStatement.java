package org.dartconformance.internal.reference.ir;

import java.util.List;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** Code that is run for its effect. The elements of a collection literal are statements too. */
public sealed interface IrStatement {
  /** Does nothing. */
  IrStatement EMPTY = new Block(List.of());

  /** Calls the visitor's method for this node. */
  <R> R accept(Visitor<R> visitor);

  /**
   * A clause of a {@link Try}.
   *
   * @param type null catches everything
   */
  record Catch(@Nullable DartType type, Variable exception, Variable trace, IrStatement body) {}

  /**
   * Cases of a {@link Switch} that share a body. {@code default} is a wildcard pattern.
   *
   * @param label the target of a {@link Continue} to this case
   */
  record Case(List<IrPattern.Guarded> heads, Label label, IrStatement body) {}

  /** Statements in order. */
  record Block(List<IrStatement> statements) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBlock(this);
    }
  }

  /** An expression statement. */
  record Evaluate(IrExpression expression) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEvaluate(this);
    }
  }

  /**
   * Declares a variable, which is null if it has no initializer. A local function's closure sees
   * the variable that it initializes.
   */
  record Declare(Variable variable, @Nullable IrExpression initializer) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDeclare(this);
    }
  }

  /** Declares a {@code late} variable. */
  record DeclareLate(Variable variable, @Nullable IrExpression initializer, boolean isFinal)
      implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDeclareLate(this);
    }
  }

  /** An if statement or element. */
  record If(IrExpression condition, IrStatement then, IrStatement otherwise)
      implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIf(this);
    }
  }

  /**
   * A while or for loop, after its initializer. Each iteration has its own copy of the {@code
   * fresh} variables.
   */
  record Loop(
      Label label,
      List<Variable> fresh,
      @Nullable IrExpression condition,
      List<IrExpression> updates,
      IrStatement body)
      implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLoop(this);
    }
  }

  /** A do loop. */
  record DoWhile(Label label, IrStatement body, IrExpression condition) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDoWhile(this);
    }
  }

  /** A loop over an iterable or a stream, which declares the variable anew for each element. */
  record ForIn(
      Label label, Variable variable, IrExpression iterable, IrStatement body, boolean isAwait)
      implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitForIn(this);
    }
  }

  /** A switch statement. */
  record Switch(Label label, IrExpression value, List<Case> cases) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSwitch(this);
    }
  }

  /** A statement that a {@link Break} can leave. */
  record Labeled(Label label, IrStatement body) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLabeled(this);
    }
  }

  /** Leaves a loop, a switch or a labeled statement. */
  record Break(Label label) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBreak(this);
    }
  }

  /** Goes on with a loop or at a case. */
  record Continue(Label label) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitContinue(this);
    }
  }

  /** Returns. An {@code async} function whose body returns a future completes when that does. */
  record Return(IrExpression value) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReturn(this);
    }
  }

  /** {@code yield} or {@code yield*}. */
  record Yield(IrExpression value, boolean each) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitYield(this);
    }
  }

  /** A try statement. */
  record Try(IrStatement body, List<Catch> catches, @Nullable IrStatement finalizer)
      implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTry(this);
    }
  }

  /** Throws again what a {@link Catch} caught. */
  record Rethrow(Variable exception, Variable trace) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRethrow(this);
    }
  }

  /** An assertion. */
  record Assert(IrExpression condition, @Nullable IrExpression message) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAssert(this);
    }
  }

  /** Adds to the list or set that is being built; {@code skipNull} for {@code ?value}. */
  record Add(IrExpression value, boolean skipNull) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAdd(this);
    }
  }

  /** Adds to the map that is being built. */
  record AddEntry(IrExpression key, boolean skipNullKey, IrExpression value, boolean skipNullValue)
      implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAddEntry(this);
    }
  }

  /** Adds all of an iterable or map, and checks each element against the literal's type. */
  record Spread(IrExpression source, boolean skipNull) implements IrStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSpread(this);
    }
  }

  /** An operation on every kind of statement. */
  interface Visitor<R> {
    R visitBlock(Block node);

    R visitEvaluate(Evaluate node);

    R visitDeclare(Declare node);

    R visitDeclareLate(DeclareLate node);

    R visitIf(If node);

    R visitLoop(Loop node);

    R visitDoWhile(DoWhile node);

    R visitForIn(ForIn node);

    R visitSwitch(Switch node);

    R visitLabeled(Labeled node);

    R visitBreak(Break node);

    R visitContinue(Continue node);

    R visitReturn(Return node);

    R visitYield(Yield node);

    R visitTry(Try node);

    R visitRethrow(Rethrow node);

    R visitAssert(Assert node);

    R visitAdd(Add node);

    R visitAddEntry(AddEntry node);

    R visitSpread(Spread node);
  }
}
