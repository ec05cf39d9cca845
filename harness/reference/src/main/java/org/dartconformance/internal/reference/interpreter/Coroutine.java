package org.dartconformance.internal.reference.interpreter;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.IrParameter;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * The suspendable body of an {@code async} function or a generator (Specification, "Function
 * Invocation", "Await Expressions" and "Yield"). The Dart code of {@code dart:async} decides when
 * it is resumed.
 */
final class Coroutine {
  /** Why a body stopped; {@code dart:async} reads these by their ordinal. */
  enum Reason {
    RETURNED,
    AWAITS_FUTURE,
    AWAITS_VALUE,
    YIELDED,
    YIELDED_EACH
  }

  /** What a {@code yield} gives when the stream has been cancelled. */
  static final Object CANCELLED = new Object();

  private static final class Suspension extends RuntimeException {
    private static final long serialVersionUID = 1;

    Suspension() {
      super(null, null, false, false);
    }
  }

  final ReplayLog replayLog = new ReplayLog();
  final SuspendingNodes suspendingNodes;
  private final Code.Function code;

  private final Frame frame;
  private Reason reason = Reason.RETURNED;
  private Object value = Null.VALUE;
  private @Nullable Object resumption;
  private boolean isRunning;
  private boolean isDone;

  private Coroutine(Frame frame, Code.Function code) {
    this.frame = frame;
    this.code = code;
    this.suspendingNodes = frame.isolate.suspendingNodesOf(Objects.requireNonNull(code.body()));
  }

  /** The future, iterable or stream that a call gives. The frame has its parameters. */
  static Object start(Frame frame, Code.Function code) {
    String driver =
        switch (code.mode()) {
          case SYNC_STAR -> "_runSyncStar";
          case ASYNC_STAR -> "_runAsyncStar";
          default -> "_runAsync";
        };
    List<DartType> valueType = List.of(frame.types.map(code.valueType()));
    return frame.isolate.callHelper(
        frame.isolate.core.asyncLibrary(), driver, valueType, new Coroutine(frame, code).toDart());
  }

  private Instance toDart() {
    ClassElement wrapper =
        (ClassElement)
            Objects.requireNonNull(frame.isolate.core.asyncLibrary().declared("_Coroutine"));
    Instance instance = new Instance(wrapper.thisType(), 0);
    instance.setPayload(this);
    return instance;
  }

  /** A body that has not started, for one more iteration of a {@code sync*} function's result. */
  Instance restart() {
    Frame fresh = frame.capture(frame.types);
    for (IrParameter parameter : code.parameters()) {
      fresh.renew(parameter.variable());
    }
    return new Coroutine(fresh, code).toDart();
  }

  /** What the body last returned, awaited or yielded. */
  Object value() {
    return value;
  }

  /**
   * Continues the body. The {@code await} or {@code yield} at which it stopped gives {@code
   * outcome}, or throws it if it is a {@link DartThrow}.
   */
  Reason resume(Object outcome) {
    if (isRunning) {
      throw frame.isolate.error("StateError", "Generator is already running");
    }
    if (isDone) {
      return Reason.RETURNED;
    }
    resumption = reason == Reason.RETURNED ? null : outcome;
    replayLog.rewind();
    isRunning = true;
    isDone = true;
    try {
      value =
          StatementExecutor.executeBody(
              new ExpressionEvaluator(frame, this), Objects.requireNonNull(code.body()));
      reason = Reason.RETURNED;
    } catch (Suspension suspension) {
      isDone = false;
    } finally {
      isRunning = false;
    }
    return reason;
  }

  /**
   * Waits for the operand if it is a {@code Future<resultType>}, and otherwise for a new future
   * that is completed with it.
   */
  Object await(Object operand, DartType resultType) {
    boolean isFuture =
        frame.isolate.types.isInstance(operand, frame.isolate.core.future(resultType));
    return suspend(isFuture ? Reason.AWAITS_FUTURE : Reason.AWAITS_VALUE, operand);
  }

  /** Stops the body, and gives what it is resumed with. */
  Object suspend(Reason why, Object operand) {
    return replayLog.step(
        () -> {
          Object outcome = resumption;
          resumption = null;
          if (outcome == null) {
            reason = why;
            value = operand;
            throw new Suspension();
          }
          if (outcome instanceof DartThrow thrown) {
            throw thrown;
          }
          return outcome;
        });
  }
}
