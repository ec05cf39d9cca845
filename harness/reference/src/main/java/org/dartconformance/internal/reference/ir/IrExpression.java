package org.dartconformance.internal.reference.ir;

import java.util.List;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.value.Null;

/** Code that gives a value. */
public sealed interface IrExpression {
  /** The literal {@code null}. */
  IrExpression NULL = new Literal(Null.VALUE);

  /** The receiver, also in a member of an extension or extension type. */
  IrExpression THIS = new This();

  /** Stands for code with a compile-time error; the constant checks accept it in silence. */
  IrExpression INVALID = new Invalid();

  /** Calls the visitor's method for this node. */
  <R> R accept(Visitor<R> visitor);

  /** A Long, Double, Boolean, String, {@code Null.VALUE} or {@code SymbolValue}. */
  record Literal(Object value) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLiteral(this);
    }
  }

  /** A type used as a value. */
  record TypeLiteral(DartType type) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTypeLiteral(this);
    }
  }

  /** A string made of the parts' {@code toString} results. */
  record Interpolation(List<IrExpression> parts) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInterpolation(this);
    }
  }

  /**
   * A list, set or map. Its elements are {@code Add}, {@code AddEntry} and {@code Spread}
   * statements, within any {@code If}, {@code Loop}, {@code ForIn} and {@code Block}.
   */
  record CollectionLiteral(InterfaceType type, List<IrStatement> elements) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCollectionLiteral(this);
    }
  }

  /** A record, with its fields in the order of evaluation. */
  record RecordLiteral(List<IrArguments.Argument> fields) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRecordLiteral(this);
    }
  }

  /** A function expression or a local function. */
  record Closure(Code.Function function) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitClosure(this);
    }
  }

  /**
   * A constructor as a function. The target's type arguments may mention the type parameters of
   * {@code type}.
   */
  record ConstructorTearOff(Target.Constructor target, FunctionType type) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstructorTearOff(this);
    }
  }

  /** A generic function with its type arguments supplied. */
  record Instantiate(IrExpression function, List<DartType> typeArguments) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInstantiate(this);
    }
  }

  /**
   * An expression that must be constant. Within it, calls of constructors and collection literals
   * are constant too.
   */
  record Const(SourceFile file, int offset, IrExpression value) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConst(this);
    }
  }

  /**
   * Marks the place at which to report an error in a constant or potentially constant expression.
   */
  record Located(int offset, IrExpression value) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLocated(this);
    }
  }

  /** The initializer of a value of an enum. */
  record EnumValue(int index, String name, Call construction) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEnumValue(this);
    }
  }

  /** The receiver. */
  record This() implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitThis(this);
    }
  }

  /** Code with a compile-time error. */
  record Invalid() implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInvalid(this);
    }
  }

  /** Reads a local variable. */
  record Read(Variable variable) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRead(this);
    }
  }

  /** Assigns to a local variable, and gives the value. */
  record Write(Variable variable, IrExpression value) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWrite(this);
    }
  }

  /** Reads a field or getter, or tears off a method. */
  record Get(Target target) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitGet(this);
    }
  }

  /** Writes a field or setter, and gives the value. The target is the setter. */
  record Set(Target target, IrExpression value) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSet(this);
    }
  }

  /**
   * Calls a method, operator or constructor, or what a getter gives. Unary minus is {@code unary-}.
   */
  record Call(Target target, IrArguments arguments) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCall(this);
    }
  }

  /** Calls a function value; {@code dynamic} if the arguments were not checked at compile time. */
  record Apply(IrExpression function, IrArguments arguments, boolean dynamic)
      implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitApply(this);
    }
  }

  /** {@code left == right}, with the rule for null. */
  record Equals(IrExpression left, IrExpression right) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEquals(this);
    }
  }

  /** {@code !operand}. */
  record Not(IrExpression operand) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNot(this);
    }
  }

  /** {@code left && right}. */
  record And(IrExpression left, IrExpression right) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAnd(this);
    }
  }

  /** {@code left || right}. */
  record Or(IrExpression left, IrExpression right) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitOr(this);
    }
  }

  /** {@code left ?? right}. */
  record IfNull(IrExpression left, IrExpression right) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIfNull(this);
    }
  }

  /** {@code condition ? then : otherwise}. */
  record Conditional(IrExpression condition, IrExpression then, IrExpression otherwise)
      implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConditional(this);
    }
  }

  /** {@code operand!}. */
  record NullCheck(IrExpression operand) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNullCheck(this);
    }
  }

  /** {@code operand is type}. */
  record Is(IrExpression operand, DartType type) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIs(this);
    }
  }

  /** {@code operand as type}, or an implicit cast from {@code dynamic}. */
  record Cast(IrExpression operand, DartType type, boolean explicit) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCast(this);
    }
  }

  /**
   * The caller's check on the result of a member whose type is not covariant in its class's type
   * parameters.
   */
  record CovarianceCheck(IrExpression operand, DartType type, String member)
      implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCovarianceCheck(this);
    }
  }

  /** Evaluates {@code body} with a temporary. */
  record Let(Variable variable, IrExpression value, IrExpression body) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLet(this);
    }
  }

  /** Evaluates the effects in order and then the result. */
  record Sequence(List<IrExpression> effects, IrExpression result) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSequence(this);
    }
  }

  /** {@code throw value}. */
  record Throw(IrExpression value) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitThrow(this);
    }
  }

  /** {@code await operand}; the result type is the flattened type of the operand. */
  record Await(IrExpression operand, DartType resultType) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAwait(this);
    }
  }

  /** Whether the value matches: the condition of an if-case. */
  record Match(IrExpression value, IrPattern.Guarded pattern) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitMatch(this);
    }
  }

  /**
   * A pattern declaration or assignment. It throws if the value does not match, and gives the
   * value.
   */
  record Destructure(IrPattern pattern, IrExpression value) implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDestructure(this);
    }
  }

  /** A switch expression, with one result for each head. */
  record Switch(IrExpression value, List<IrPattern.Guarded> heads, List<IrExpression> results)
      implements IrExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSwitch(this);
    }
  }

  /** An operation on every kind of expression. */
  interface Visitor<R> {
    R visitLiteral(Literal node);

    R visitTypeLiteral(TypeLiteral node);

    R visitInterpolation(Interpolation node);

    R visitCollectionLiteral(CollectionLiteral node);

    R visitRecordLiteral(RecordLiteral node);

    R visitClosure(Closure node);

    R visitConstructorTearOff(ConstructorTearOff node);

    R visitInstantiate(Instantiate node);

    R visitConst(Const node);

    R visitLocated(Located node);

    R visitEnumValue(EnumValue node);

    R visitThis(This node);

    R visitInvalid(Invalid node);

    R visitRead(Read node);

    R visitWrite(Write node);

    R visitGet(Get node);

    R visitSet(Set node);

    R visitCall(Call node);

    R visitApply(Apply node);

    R visitEquals(Equals node);

    R visitNot(Not node);

    R visitAnd(And node);

    R visitOr(Or node);

    R visitIfNull(IfNull node);

    R visitConditional(Conditional node);

    R visitNullCheck(NullCheck node);

    R visitIs(Is node);

    R visitCast(Cast node);

    R visitCovarianceCheck(CovarianceCheck node);

    R visitLet(Let node);

    R visitSequence(Sequence node);

    R visitThrow(Throw node);

    R visitAwait(Await node);

    R visitMatch(Match node);

    R visitDestructure(Destructure node);

    R visitSwitch(Switch node);
  }
}
