package org.dartconformance.internal.reference.inference.statement;

import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.UnknownType;
import org.dartconformance.internal.reference.type.VoidType;
import org.jspecify.annotations.Nullable;

/** Lowers the bodies of functions, and knows the innermost one that is being lowered. */
public final class FunctionBodies {
  private final CodeEnvironment env;
  private final ConstantContexts constantContexts;
  private final Coercions coercions;
  private final ExpressionInferrer expressions;
  private final BlockChecker blocks;
  private @Nullable FunctionContext current;

  public FunctionBodies(
      CodeEnvironment env,
      ConstantContexts constantContexts,
      Coercions coercions,
      ExpressionInferrer expressions,
      BlockChecker blocks) {
    this.env = env;
    this.constantContexts = constantContexts;
    this.coercions = coercions;
    this.expressions = expressions;
    this.blocks = blocks;
  }

  /** Null in an initializer. */
  public @Nullable FunctionContext current() {
    return current;
  }

  /** For a function whose return type is declared at that offset. */
  public ReturnChecker declaredReturns(FunctionBody.Marker marker, DartType type, int offset) {
    ReturnChecker returns = new ReturnChecker(env, coercions, expressions, marker, type, type);
    boolean fitsMarker =
        Subtyping.isSubtype(returns.wrap(NeverType.INSTANCE), type)
            && !(marker.isGenerator() && type == VoidType.INSTANCE);
    if (fitsMarker) {
      return returns;
    }
    env.error(
        offset,
        Kind.TYPE_MISMATCH,
        "This function gives a '"
            + returns.wrap(UnknownType.INSTANCE)
            + "', so it cannot return '"
            + type
            + "'.");
    return new ReturnChecker(env, coercions, expressions, marker, type, InvalidType.INSTANCE);
  }

  /** For the body of a generative constructor, which returns no value, not even null. */
  public ReturnChecker constructorReturns() {
    ReturnChecker returns =
        new ReturnChecker(
            env,
            coercions,
            expressions,
            FunctionBody.Marker.SYNC,
            VoidType.INSTANCE,
            VoidType.INSTANCE);
    returns.forbidValues();
    return returns;
  }

  /** For a function whose return type is inferred, in that context. */
  ReturnChecker inferredReturns(FunctionBody.Marker marker, DartType context) {
    return new ReturnChecker(env, coercions, expressions, marker, null, context);
  }

  /**
   * Lowers a function's body, with its parameters in scope.
   *
   * @param offset where a missing return is reported
   * @return null if there is no body
   */
  public @Nullable IrStatement lower(FunctionBody code, ReturnChecker returns, int offset) {
    if (code instanceof FunctionBody.EmptyBody) {
      return null;
    }
    FunctionContext outer = current;
    current = new FunctionContext(returns, new JumpTargets(env));
    IrStatement lowered =
        env.withOwnFlow(
            () -> {
              IrStatement content =
                  constantContexts.suspended(
                      () -> env.withAwaitAllowed(true, () -> lowerContent(code, returns)));
              returns.finish(offset);
              return content;
            });
    current = outer;
    return lowered;
  }

  private IrStatement lowerContent(FunctionBody code, ReturnChecker returns) {
    return code instanceof FunctionBody.ExpressionBody arrow
        ? returns.arrow(arrow.expression())
        : blocks.lower(((FunctionBody.BlockBody) code).block());
  }
}
