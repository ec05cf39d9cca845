package org.dartconformance.internal.reference.inference.statement;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.FunctionBody.Marker;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ErrorOffsets;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrParameter;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.Bounds;
import org.dartconformance.internal.reference.type.Closure;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.FutureOrType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;
import org.dartconformance.internal.reference.type.VoidType;
import org.jspecify.annotations.Nullable;

/**
 * Checks the returns and yields of one function against its return type (null safety specification,
 * "Return statements"), or infers that type from them (type inference specification, "Function
 * literal return type inference"). The "value type" is what a plain function returns, what the
 * future of an {@code async} one completes with, and the element type of a generator.
 */
public final class ReturnChecker {
  private final CodeEnvironment env;
  private final Coercions coercions;
  private final ExpressionInferrer expressions;
  private final Marker marker;

  /** The declared return type; null if it is inferred. */
  private final @Nullable DartType declared;

  private final DartType valueContext;

  /** The value type if it is declared, and otherwise the greatest that can be inferred. */
  private final DartType limit;

  private final List<Integer> bareReturns = new ArrayList<>(0);
  private final List<ReturnedValue> returnedValues = new ArrayList<>(0);
  private @Nullable DartType found;
  private DartType valueType;
  private boolean isConstructor;

  private record ReturnedValue(DartType type, int offset) {}

  ReturnChecker(
      CodeEnvironment env,
      Coercions coercions,
      ExpressionInferrer expressions,
      Marker marker,
      @Nullable DartType declared,
      DartType context) {
    this.env = env;
    this.coercions = coercions;
    this.expressions = expressions;
    this.marker = marker;
    this.declared = declared;
    valueContext = valueTypeOf(context);
    limit = Closure.greatest(valueContext, DynamicType.INSTANCE);
    valueType = limit;
  }

  private DartType valueTypeOf(DartType returnType) {
    if (marker == Marker.SYNC || returnType == InvalidType.INSTANCE) {
      return returnType;
    }
    if (marker == Marker.ASYNC) {
      return returnType == DynamicType.INSTANCE
          ? UnknownType.INSTANCE
          : Types.futureValueType(returnType, env.core());
    }
    InterfaceType sequence = Hierarchy.asInstanceOf(Types.unionFree(returnType), sequenceClass());
    return sequence != null ? sequence.arguments().get(0) : UnknownType.INSTANCE;
  }

  private ClassElement sequenceClass() {
    return marker.isAsync() ? env.core().streamClass() : env.core().iterableClass();
  }

  /** Makes this the checker of a generative constructor. */
  void forbidValues() {
    isConstructor = true;
  }

  /** The return type of a function with this marker and that value type. */
  DartType wrap(DartType value) {
    return switch (marker) {
      case SYNC -> value;
      case ASYNC -> env.core().future(value);
      case SYNC_STAR, ASYNC_STAR -> new InterfaceType(sequenceClass(), List.of(value));
    };
  }

  /** The declared return type, or after {@link #finish} the inferred one. */
  public DartType returnType() {
    return declared != null ? declared : wrap(valueType);
  }

  public Code.Function function(
      FunctionType type, List<IrParameter> parameters, @Nullable IrStatement code) {
    return new Code.Function(type, parameters, code, Code.Mode.valueOf(marker.name()), valueType);
  }

  IrStatement arrow(Expression node) {
    return isConstructor && !(node instanceof Expression.ErroneousExpression)
        ? returnStatement(new Statement.Return(node.offset(), node))
        : returnValue(node, true);
  }

  IrStatement returnStatement(Statement.Return node) {
    if (node.value() != null && isConstructor) {
      expressions.infer(node.value(), InvalidType.INSTANCE);
      env.error(
          node.offset(),
          Kind.INVALID_CONTROL_FLOW,
          "A generative constructor cannot return a value.");
    } else if (node.value() != null) {
      return returnValue(node.value(), false);
    }
    if (!marker.isGenerator()) {
      bareReturns.add(node.offset());
      include(NullType.INSTANCE);
    }
    env.flow().exit();
    return new IrStatement.Return(IrExpression.NULL);
  }

  private IrStatement returnValue(Expression node, boolean isArrow) {
    Typed value =
        expressions.infer(
            node,
            marker == Marker.ASYNC ? new FutureOrType(env.core(), valueContext) : valueContext);
    // The parser has reported a value that is returned from a generator.
    if (!marker.isGenerator()) {
      value = checked(value, isArrow, ErrorOffsets.of(node));
      include(awaited(value));
      if (declared == null && marker == Marker.ASYNC) {
        returnedValues.add(new ReturnedValue(value.type(), ErrorOffsets.of(node)));
      }
    }
    env.flow().exit();
    return new IrStatement.Return(value.code());
  }

  private DartType awaited(Typed value) {
    return marker == Marker.ASYNC ? Types.flatten(value.type()) : value.type();
  }

  private Typed checked(Typed value, boolean isArrow, int offset) {
    DartType type = awaited(value);

    if (limit == VoidType.INSTANCE) {
      Kind kind = marker == Marker.ASYNC ? Kind.TYPE_MISMATCH : Kind.INVALID_CONTROL_FLOW;
      return isArrow || isNothing(type)
          ? value
          : env.error(offset, kind, "A void function cannot return a '" + type + "'.");
    }
    if (type == VoidType.INSTANCE
        && declared != null
        && limit != DynamicType.INSTANCE
        && limit != InvalidType.INSTANCE) {
      return mismatch(value.type(), limit, offset);
    }
    if (marker == Marker.ASYNC && Subtyping.isSubtype(type, limit)) {
      return value;
    }

    Typed coerced =
        coercions.tryAssign(
            value, marker == Marker.ASYNC ? new FutureOrType(env.core(), limit) : limit, offset);
    return coerced != null ? coerced : mismatch(value.type(), limit, offset);
  }

  private Typed mismatch(DartType returned, DartType expected, int offset) {
    return env.error(
        offset,
        Kind.TYPE_MISMATCH,
        "A '" + returned + "' cannot be returned where a '" + expected + "' is expected.");
  }

  /** Whether a value of this type may stand for no value. */
  private static boolean isNothing(DartType type) {
    return type == VoidType.INSTANCE
        || type == DynamicType.INSTANCE
        || type == InvalidType.INSTANCE
        || type == NullType.INSTANCE;
  }

  IrStatement yieldStatement(Statement.Yield node) {
    // The parser has reported a yield outside a generator.
    if (!marker.isGenerator()) {
      return IrStatement.EMPTY;
    }
    Typed value =
        expressions.value(node.value(), node.isStar() ? wrap(valueContext) : valueContext);
    value =
        coercions.assign(value, node.isStar() ? wrap(limit) : limit, ErrorOffsets.of(node.value()));
    InterfaceType sequence =
        node.isStar() ? Hierarchy.asPossibleInstanceOf(value.type(), sequenceClass()) : null;
    include(sequence == null ? value.type() : sequence.arguments().get(0));
    return new IrStatement.Yield(value.code(), node.isStar());
  }

  private void include(DartType type) {
    if (declared == null) {
      found = found == null ? type : Bounds.upper(found, type);
    }
  }

  /** Ends the body, whose last point is the present state. */
  void finish(int offset) {
    boolean fallsOffEnd = env.flow().state().isReachable();
    if (fallsOffEnd && (!marker.isGenerator() || found == null)) {
      include(NullType.INSTANCE);
    }
    if (declared == null && limit != VoidType.INSTANCE) {
      DartType inferred = found == null ? NeverType.INSTANCE : Types.demote(found);
      valueType = Subtyping.isSubtype(inferred, limit) ? inferred : limit;
      if (marker == Marker.ASYNC && Types.isTop(limit)) {
        flattenValueType();
      }
    }
    for (int at : isNothing(valueType) ? List.<Integer>of() : bareReturns) {
      env.error(
          at,
          Kind.INVALID_CONTROL_FLOW,
          "This 'return' needs a value of type '" + valueType + "'.");
    }
    if (fallsOffEnd && !marker.isGenerator() && !Types.isNullable(valueType)) {
      env.error(
          offset,
          Kind.INVALID_CONTROL_FLOW,
          "The body may end without returning a '" + valueType + "'.");
    }
  }

  /**
   * An {@code async} literal's inferred type is flattened once more than its returned values. So a
   * literal with no context cannot return a {@code Future<Future<int>>}.
   */
  private void flattenValueType() {
    valueType = Types.flatten(valueType);
    for (ReturnedValue returned : returnedValues) {
      if (!Subtyping.isSubtype(Types.flatten(returned.type()), valueType)) {
        mismatch(returned.type(), valueType, returned.offset());
      }
    }
  }
}
