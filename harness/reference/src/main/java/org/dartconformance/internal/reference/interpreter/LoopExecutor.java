package org.dartconformance.internal.reference.interpreter;

import java.util.List;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Label;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.value.Null;

/**
 * Executes one loop (Specification, "For Loop", "For-in", "Asynchronous For-in", "While" and "Do").
 */
final class LoopExecutor {
  static final MemberName ITERATOR = MemberName.of("iterator");
  static final MemberName MOVE_NEXT = MemberName.of("moveNext");
  static final MemberName CURRENT = MemberName.of("current");
  private static final MemberName CANCEL = MemberName.of("cancel");

  private final StatementExecutor executor;
  private final ExpressionEvaluator evaluator;
  private final Isolate isolate;
  private Completion completion = Completion.NORMAL;

  LoopExecutor(StatementExecutor executor, ExpressionEvaluator evaluator) {
    this.executor = executor;
    this.evaluator = evaluator;
    this.isolate = evaluator.isolate;
  }

  Completion loop(IrStatement.Loop node) {
    int start = position();
    while ((node.condition() == null || evaluator.test(node.condition()))
        && executeBody(node.body(), node.label())) {
      if (!node.fresh().isEmpty()) {
        evaluator.once(Object.class, () -> renew(node.fresh()));
      }
      for (IrExpression update : node.updates()) {
        evaluator.evaluate(update);
      }
      endRound(start);
    }
    return completion;
  }

  private Object renew(List<Variable> variables) {
    for (Variable variable : variables) {
      evaluator.frame.renew(variable);
    }
    return Null.VALUE;
  }

  Completion doWhile(IrStatement.DoWhile node) {
    int start = position();
    while (executeBody(node.body(), node.label()) && evaluator.test(node.condition())) {
      endRound(start);
    }
    return completion;
  }

  Completion forIn(IrStatement.ForIn node) {
    Object iterable = evaluator.evaluate(node.iterable());
    return iterate(
        node, evaluator.once(Object.class, () -> isolate.dispatcher.get(iterable, ITERATOR)));
  }

  Completion awaitForIn(IrStatement.ForIn node) {
    Object stream = evaluator.evaluate(node.iterable());
    Object iterator =
        evaluator.once(
            Object.class,
            () -> isolate.callHelper(isolate.core.asyncLibrary(), "_iterate", List.of(), stream));
    return StatementExecutor.withFinalizer(
        () -> evaluator.once(Completion.class, () -> iterate(node, iterator)),
        () -> stopListening(iterator));
  }

  private Completion stopListening(Object iterator) {
    if (evaluator.once(
        Boolean.class,
        () ->
            isolate.dispatcher.get(
                iterator, MemberName.of("_isListening", isolate.core.asyncLibrary())))) {
      Object cancelled = evaluator.once(Object.class, () -> isolate.send(iterator, CANCEL));
      evaluator.suspendable().await(cancelled, isolate.core.nullableObject());
    }
    return Completion.NORMAL;
  }

  private Completion iterate(IrStatement.ForIn node, Object iterator) {
    int start = position();
    while (moveNext(iterator, node.isAwait())) {
      evaluator.declare(
          node.variable(),
          evaluator.once(Object.class, () -> isolate.dispatcher.get(iterator, CURRENT)));
      if (!executeBody(node.body(), node.label())) {
        break;
      }
      endRound(start);
    }
    return completion;
  }

  private boolean moveNext(Object iterator, boolean isAwait) {
    Object moved = evaluator.once(Object.class, () -> isolate.send(iterator, MOVE_NEXT));
    return (Boolean)
        (isAwait ? evaluator.suspendable().await(moved, isolate.core.boolType()) : moved);
  }

  /** Runs the body once, and tells whether the loop continues. */
  private boolean executeBody(IrStatement body, Label label) {
    Completion round = executor.execute(body);
    if (round.isNormal() || round.continues(label)) {
      return true;
    }
    completion = round.leaving(label);
    return false;
  }

  private int position() {
    Coroutine coroutine = evaluator.coroutine();
    return coroutine == null ? 0 : coroutine.replayLog.position();
  }

  private void endRound(int start) {
    isolate.poll();
    Coroutine coroutine = evaluator.coroutine();
    if (coroutine != null) {
      coroutine.replayLog.forgetFrom(start);
    }
  }
}
