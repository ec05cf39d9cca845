package org.dartconformance.internal.reference.inference.typing;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Condition;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.ErrorOffsets;
import org.dartconformance.internal.reference.inference.context.NullShorting;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;

/**
 * Infers an expression in a context type, and applies the conversions that follow every expression
 * (type inference specification, "Expression inference rules").
 */
public final class ExpressionInferrer {
  private final CodeEnvironment env;
  private final ConstantContexts constantContexts;
  private final NullShorting shorting;
  private final Coercions coercions;
  private final Dispatch expressionDispatch;

  public ExpressionInferrer(
      CodeEnvironment env,
      ConstantContexts constantContexts,
      NullShorting shorting,
      Coercions coercions,
      Dispatch expressionDispatch) {
    this.env = env;
    this.constantContexts = constantContexts;
    this.shorting = shorting;
    this.coercions = coercions;
    this.expressionDispatch = expressionDispatch;
  }

  /** Infers one kind of expression or another. It recurses through {@link ExpressionInferrer}. */
  @FunctionalInterface
  public interface Dispatch {
    Typed infer(Expression node, DartType context);
  }

  /** Infers an expression that has no context type. It may be void. */
  public Typed infer(Expression node) {
    return infer(node, UnknownType.INSTANCE);
  }

  /** Infers an expression, which may be void and need not fit its context. */
  public Typed infer(Expression node, DartType context) {
    DartType hint = context == DynamicType.INSTANCE ? UnknownType.INSTANCE : context;
    int mark = shorting.mark();
    Typed result = complete(expressionDispatch.infer(node, hint), node.offset());
    Typed whole = shorting.close(mark, coercions.instantiateFor(result, hint, node.offset()));
    env.uses().recordType(node, whole.type());
    env.uses().recordStaticType(whole, node.offset());
    return whole;
  }

  /** Infers an expression whose value is not used. */
  public IrExpression effect(Expression node) {
    // Lowered as `++x`, an `x++` need not keep the old value. The table wants the written node.
    return infer(
            node instanceof Expression.Increment step && !env.uses().recordsTypes()
                ? new Expression.Increment(step.offset(), step.target(), step.operator(), true)
                : node)
        .code();
  }

  /** Infers an expression whose value is used. */
  public Typed value(Expression node, DartType context) {
    return coercions.use(infer(node, context), ErrorOffsets.of(node));
  }

  /** Infers an expression that has to be assignable to the type. */
  public Typed assigned(Expression node, DartType type) {
    return coercions.assign(infer(node, type), type, ErrorOffsets.of(node));
  }

  public Condition condition(Expression node) {
    Typed test = assigned(node, env.core().boolType());
    return new Condition(test.code(), branchesOf(test));
  }

  /** The branches of the expression that was inferred last. */
  public Branches branchesOf(Typed value) {
    Branches branches = value.branches();
    return branches != null ? branches : env.flow().either();
  }

  /**
   * Ends any expression, or a link of a selector chain. Code after a value of type {@code Never} is
   * unreachable, and code that may have to be constant gets its offset.
   */
  public Typed complete(Typed value, int offset) {
    if (Types.isBottom(value.type())) {
      env.flow().exit();
    }
    env.uses().recordStaticType(value, offset);
    return constantContexts.locate(value, offset);
  }
}
