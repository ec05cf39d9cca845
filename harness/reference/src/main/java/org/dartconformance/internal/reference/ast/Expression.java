package org.dartconformance.internal.reference.ast;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. {@code Starts.of} finds its first token. */
public sealed interface Expression extends Node {
  <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument);

  default Expression withoutParentheses() {
    return this instanceof Parenthesized inner ? inner.expression().withoutParentheses() : this;
  }

  /** {@code null}. */
  record NullLiteral(int offset) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitNullLiteral(this, argument);
    }
  }

  /** {@code true} or {@code false}. */
  record BoolLiteral(int offset, boolean value) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitBoolLiteral(this, argument);
    }
  }

  /** An integer with no sign, whose range is not yet checked. */
  record IntLiteral(int offset, BigInteger value, boolean isHex) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitIntLiteral(this, argument);
    }
  }

  /** A number with a point or an exponent. */
  record DoubleLiteral(int offset, double value) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitDoubleLiteral(this, argument);
    }
  }

  /** A string, or adjacent strings, with no interpolation. */
  record StringLiteral(int offset, String value) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitStringLiteral(this, argument);
    }
  }

  /** Texts, held as string literals, and interpolated expressions, in order. */
  record StringInterpolation(int offset, List<Expression> parts) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitStringInterpolation(this, argument);
    }
  }

  /** {@code #a.b} or {@code #+}. */
  record SymbolLiteral(int offset, String name) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitSymbolLiteral(this, argument);
    }
  }

  /** {@code const <T>[elements]}. */
  record ListLiteral(
      int offset,
      boolean isConst,
      List<TypeAnnotation> typeArguments,
      List<CollectionElement> elements)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitListLiteral(this, argument);
    }
  }

  /** A literal in braces. */
  record SetOrMapLiteral(
      int offset,
      boolean isConst,
      List<TypeAnnotation> typeArguments,
      List<CollectionElement> elements)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitSetOrMapLiteral(this, argument);
    }
  }

  /** {@code const (a, name: b)}. */
  record RecordLiteral(int offset, boolean isConst, List<Arguments.Argument> fields)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitRecordLiteral(this, argument);
    }
  }

  /** {@code <X>(parameters) body}. */
  record FunctionLiteral(
      int offset,
      List<TypeParameterDeclaration> typeParameters,
      List<Parameter> parameters,
      FunctionBody body)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitFunctionLiteral(this, argument);
    }
  }

  /** A bare name. */
  record Identifier(int offset, String name) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitIdentifier(this, argument);
    }
  }

  /** {@code this}. */
  record This(int offset) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitThis(this, argument);
    }
  }

  /** {@code super}, only as a receiver, a callee or the first operand of an operator. */
  record Super(int offset) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitSuper(this, argument);
    }
  }

  /** {@code (expression)}. */
  record Parenthesized(int offset, Expression expression) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitParenthesized(this, argument);
    }
  }

  /** {@code receiver.name} or {@code receiver?.name}. The name may be {@code new}. */
  record PropertyAccess(int offset, Expression receiver, boolean isNullAware, Name name)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitPropertyAccess(this, argument);
    }
  }

  /** {@code receiver[index]} or {@code receiver?[index]}. */
  record Index(int offset, Expression receiver, boolean isNullAware, Expression index)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitIndex(this, argument);
    }
  }

  /** {@code callee<T>(arguments)}. A method call has a property access as its callee. */
  record Invocation(
      int offset, Expression callee, List<TypeAnnotation> typeArguments, Arguments arguments)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitInvocation(this, argument);
    }
  }

  /** {@code target<T>} with no arguments after it, as in {@code List<int>.filled}. */
  record Instantiation(int offset, Expression target, List<TypeAnnotation> typeArguments)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitInstantiation(this, argument);
    }
  }

  /** {@code operand!}. */
  record NullCheck(int offset, Expression operand) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitNullCheck(this, argument);
    }
  }

  /** A constructor call after {@code new} or {@code const}. */
  record InstanceCreation(
      int offset, boolean isConst, ConstructorReference constructor, Arguments arguments)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitInstanceCreation(this, argument);
    }
  }

  /** The whole selector chain whose innermost receiver is a dot shorthand. */
  record ShorthandChain(int offset, Expression chain) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitShorthandChain(this, argument);
    }
  }

  /** {@code .name} or {@code .new}, at the head of a shorthand chain. */
  record DotShorthand(int offset, Name name) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitDotShorthand(this, argument);
    }
  }

  /** {@code const .name(arguments)}, at the head of a shorthand chain. */
  record ConstDotShorthand(
      int offset, Name name, List<TypeAnnotation> typeArguments, Arguments arguments)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitConstDotShorthand(this, argument);
    }
  }

  /** {@code target..a..b}. Each section has a cascade receiver innermost. */
  record Cascade(int offset, Expression target, boolean isNullAware, List<Expression> sections)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitCascade(this, argument);
    }
  }

  /** The target of the nearest enclosing cascade. */
  record CascadeReceiver(int offset) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitCascadeReceiver(this, argument);
    }
  }

  /** {@code -operand}, {@code ~operand} or {@code !operand}. */
  record Unary(int offset, Operator operator, Expression operand) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitUnary(this, argument);
    }
  }

  /** {@code left operator right}, the short-circuit operators included. */
  record Binary(int offset, Expression left, Operator operator, Expression right)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitBinary(this, argument);
    }
  }

  /** {@code ++} or {@code --}, whose operator is {@code ADD} or {@code SUBTRACT}. */
  record Increment(int offset, Expression target, Operator operator, boolean isPrefix)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitIncrement(this, argument);
    }
  }

  /** {@code target op= value}; the target is an identifier, property access or index. */
  record Assignment(int offset, Expression target, @Nullable Operator operator, Expression value)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitAssignment(this, argument);
    }
  }

  /** {@code pattern = value}. */
  record PatternAssignment(int offset, Pattern pattern, Expression value) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitPatternAssignment(this, argument);
    }
  }

  /** {@code condition ? then : otherwise}. */
  record Conditional(int offset, Expression condition, Expression then, Expression otherwise)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitConditional(this, argument);
    }
  }

  /** {@code operand is T} or {@code operand is! T}. */
  record TypeTest(int offset, Expression operand, boolean isNegated, TypeAnnotation type)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitTypeTest(this, argument);
    }
  }

  /** {@code operand as T}. */
  record Cast(int offset, Expression operand, TypeAnnotation type) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitCast(this, argument);
    }
  }

  /** {@code await operand}. */
  record Await(int offset, Expression operand) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitAwait(this, argument);
    }
  }

  /** {@code throw operand}. */
  record Throw(int offset, Expression operand) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitThrow(this, argument);
    }
  }

  /** A switch expression. Its {@code in S} is written under {@code default-scopes}. */
  record SwitchExpression(
      int offset,
      Expression scrutinee,
      TypeAnnotation.@Nullable NamedType defaultScope,
      List<SwitchArm> arms)
      implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitSwitchExpression(this, argument);
    }
  }

  /** Stands for an expression that could not be parsed. The error has been reported. */
  record ErroneousExpression(int offset) implements Expression {
    @Override
    public <R, A> R accept(ExpressionVisitor<R, A> visitor, A argument) {
      return visitor.visitErroneousExpression(this, argument);
    }
  }

  /** {@code pattern => value}, at its arrow. */
  record SwitchArm(int offset, GuardedPattern pattern, Expression value) {}
}
