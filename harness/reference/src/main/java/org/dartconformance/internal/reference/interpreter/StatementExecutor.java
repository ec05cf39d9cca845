package org.dartconformance.internal.reference.interpreter;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * Executes the statements of one frame, or the elements of one collection literal (Specification,
 * "Statements" and "Collection Literal Element Evaluation").
 */
final class StatementExecutor implements IrStatement.Visitor<Completion> {
  private final ExpressionEvaluator evaluator;
  private final Frame frame;
  private final Isolate isolate;
  private final @Nullable CollectionBuilder collection;

  StatementExecutor(ExpressionEvaluator evaluator, @Nullable CollectionBuilder collection) {
    this.evaluator = evaluator;
    this.frame = evaluator.frame;
    this.isolate = evaluator.isolate;
    this.collection = collection;
  }

  /** Runs the whole body of a function or constructor, and gives what it returns. */
  static Object executeBody(ExpressionEvaluator evaluator, IrStatement body) {
    evaluator.isolate.traces.enter(evaluator.frame.member);
    try {
      return new StatementExecutor(evaluator, null).execute(body).value();
    } finally {
      evaluator.isolate.traces.leave(evaluator.frame.member);
    }
  }

  Completion execute(IrStatement node) {
    isolate.limits.enter();
    try {
      return evaluator.coroutine() == null
          ? node.accept(this)
          : evaluator.once(
              Completion.class,
              () -> node.accept(new StatementExecutor(evaluator.evaluatorFor(node), collection)));
    } finally {
      isolate.limits.leave();
    }
  }

  @Override
  public Completion visitBlock(IrStatement.Block node) {
    List<IrStatement> statements = node.statements();
    for (int i = 0; i < statements.size(); i++) {
      Completion completion = execute(statements.get(i));
      if (!completion.isNormal()) {
        return completion;
      }
    }
    return Completion.NORMAL;
  }

  @Override
  public Completion visitEvaluate(IrStatement.Evaluate node) {
    evaluator.evaluate(node.expression());
    return Completion.NORMAL;
  }

  @Override
  public Completion visitDeclare(IrStatement.Declare node) {
    Cell cell = evaluator.declare(node.variable(), Null.VALUE);
    if (node.initializer() != null) {
      cell.write(evaluator.evaluate(node.initializer()));
    }
    return Completion.NORMAL;
  }

  @Override
  public Completion visitDeclareLate(IrStatement.DeclareLate node) {
    IrExpression initializer = node.initializer();
    Frame captured = frame.capture(frame.types);
    Supplier<Object> lazy =
        initializer == null ? null : () -> new ExpressionEvaluator(captured).evaluate(initializer);
    Cell cell =
        new Cell(
            new Cell.Late(isolate, "Local '" + node.variable().name() + "'", node.isFinal(), lazy));
    captured.install(node.variable(), cell);
    frame.install(node.variable(), cell);
    return Completion.NORMAL;
  }

  @Override
  public Completion visitIf(IrStatement.If node) {
    return execute(evaluator.test(node.condition()) ? node.then() : node.otherwise());
  }

  @Override
  public Completion visitLoop(IrStatement.Loop node) {
    return new LoopExecutor(this, evaluator).loop(node);
  }

  @Override
  public Completion visitDoWhile(IrStatement.DoWhile node) {
    return new LoopExecutor(this, evaluator).doWhile(node);
  }

  @Override
  public Completion visitForIn(IrStatement.ForIn node) {
    LoopExecutor loops = new LoopExecutor(this, evaluator);
    return node.isAwait() ? loops.awaitForIn(node) : loops.forIn(node);
  }

  @Override
  public Completion visitSwitch(IrStatement.Switch node) {
    PatternMatcher matcher = new PatternMatcher(evaluator, evaluator.evaluate(node.value()));
    for (IrStatement.Case candidate : node.cases()) {
      for (IrPattern.Guarded head : candidate.heads()) {
        if (matcher.matches(head)) {
          return executeFrom(candidate, node).leaving(node.label());
        }
      }
    }
    return Completion.NORMAL;
  }

  private Completion executeFrom(IrStatement.Case first, IrStatement.Switch node) {
    Completion completion = execute(first.body());
    for (IrStatement.Case next = continued(completion, node);
        next != null;
        next = continued(completion, node)) {
      isolate.poll();
      completion = execute(next.body());
    }
    return completion;
  }

  private static IrStatement.@Nullable Case continued(
      Completion completion, IrStatement.Switch node) {
    for (IrStatement.Case candidate : node.cases()) {
      if (completion.continues(candidate.label())) {
        return candidate;
      }
    }
    return null;
  }

  @Override
  public Completion visitLabeled(IrStatement.Labeled node) {
    return execute(node.body()).leaving(node.label());
  }

  @Override
  public Completion visitBreak(IrStatement.Break node) {
    return new Completion(Completion.Kind.BREAK, node.label(), Null.VALUE);
  }

  @Override
  public Completion visitContinue(IrStatement.Continue node) {
    return new Completion(Completion.Kind.CONTINUE, node.label(), Null.VALUE);
  }

  @Override
  public Completion visitReturn(IrStatement.Return node) {
    return Completion.returning(evaluator.evaluate(node.value()));
  }

  @Override
  public Completion visitYield(IrStatement.Yield node) {
    Coroutine coroutine = evaluator.suspendable();
    Object operand = evaluator.evaluate(node.value());
    Object outcome =
        coroutine.suspend(
            node.each() ? Coroutine.Reason.YIELDED_EACH : Coroutine.Reason.YIELDED, operand);
    return outcome == Coroutine.CANCELLED ? Completion.returning(Null.VALUE) : Completion.NORMAL;
  }

  @Override
  public Completion visitTry(IrStatement.Try node) {
    IrStatement finalizer = node.finalizer();
    return finalizer == null
        ? executeCatching(node)
        : withFinalizer(() -> executeCatching(node), () -> execute(finalizer));
  }

  /** Dart's {@code try}/{@code finally}. Java's would also run when the body is suspended. */
  static Completion withFinalizer(Supplier<Completion> body, Supplier<Completion> finalizer) {
    Completion completion;
    try {
      completion = body.get();
    } catch (DartThrow thrown) {
      Completion override = finalizer.get();
      if (override.isNormal()) {
        throw thrown;
      }
      return override;
    }
    Completion override = finalizer.get();
    return override.isNormal() ? completion : override;
  }

  private Completion executeCatching(IrStatement.Try node) {
    try {
      return execute(node.body());
    } catch (DartThrow thrown) {
      for (IrStatement.Catch clause : node.catches()) {
        if (clause.type() == null
            || isolate.types.isInstance(thrown.value(), evaluator.reify(clause.type()))) {
          evaluator.declare(clause.exception(), thrown.value());
          evaluator.declare(
              clause.trace(), evaluator.once(Object.class, () -> isolate.traces.of(thrown)));
          return execute(clause.body());
        }
      }
      throw thrown;
    }
  }

  @Override
  public Completion visitRethrow(IrStatement.Rethrow node) {
    throw new DartThrow(frame.cell(node.exception()).read(), frame.cell(node.trace()).read());
  }

  /** Specification, "Assert". The message is evaluated only if the condition is false. */
  @Override
  public Completion visitAssert(IrStatement.Assert node) {
    if (assertionsAreEnabled() && !evaluator.test(node.condition())) {
      Object message = node.message() == null ? Null.VALUE : evaluator.evaluate(node.message());
      throw isolate.error("_AssertionError", message);
    }
    return Completion.NORMAL;
  }

  @Override
  public Completion visitAdd(IrStatement.Add node) {
    Object value = evaluator.evaluate(node.value());
    if (!(node.skipNull() && value == Null.VALUE)) {
      collection().add(value);
    }
    return Completion.NORMAL;
  }

  @Override
  public Completion visitAddEntry(IrStatement.AddEntry node) {
    Object key = evaluator.evaluate(node.key());
    if (!(node.skipNullKey() && key == Null.VALUE)) {
      Object value = evaluator.evaluate(node.value());
      if (!(node.skipNullValue() && value == Null.VALUE)) {
        collection().put(key, value);
      }
    }
    return Completion.NORMAL;
  }

  @Override
  public Completion visitSpread(IrStatement.Spread node) {
    Object source = evaluator.evaluate(node.source());
    if (!(node.skipNull() && source == Null.VALUE)) {
      collection().spread(source);
    }
    return Completion.NORMAL;
  }

  private boolean assertionsAreEnabled() {
    for (RuntimeDesign design : frame.member.library().features().designs(RuntimeDesign.class)) {
      if (design.enablesAssertions()) {
        return true;
      }
    }
    return false;
  }

  private CollectionBuilder collection() {
    return Objects.requireNonNull(collection, "an element is outside a collection literal");
  }
}
