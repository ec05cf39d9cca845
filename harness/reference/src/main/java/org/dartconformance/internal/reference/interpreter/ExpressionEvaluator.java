package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.constant.ConstructorFunction;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.Null;
import org.dartconformance.internal.reference.value.RecordValue;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.dartconformance.internal.reference.value.TypeValue;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions of one frame (Specification, "Expressions"). */
final class ExpressionEvaluator implements IrExpression.Visitor<Object> {
  final Frame frame;
  final Isolate isolate;
  private final @Nullable Coroutine coroutine;

  /** Whether no step has to be logged and no value verified. */
  private final boolean isPlain;

  ExpressionEvaluator(Frame frame) {
    this(frame, null);
  }

  ExpressionEvaluator(Frame frame, @Nullable Coroutine coroutine) {
    this.frame = frame;
    this.isolate = frame.isolate;
    this.coroutine = coroutine;
    this.isPlain = coroutine == null && isolate.soundness == null;
  }

  Object evaluate(IrExpression node) {
    isolate.limits.enter();
    try {
      return isPlain ? node.accept(this) : evaluateLoggedOrChecked(node);
    } finally {
      isolate.limits.leave();
    }
  }

  private Object evaluateLoggedOrChecked(IrExpression node) {
    Object value =
        coroutine == null
            ? node.accept(this)
            : coroutine.replayLog.step(() -> node.accept(evaluatorFor(node)));
    if (isolate.soundness != null) {
      isolate.soundness.verify(node, value, frame.types);
    }
    return value;
  }

  /** This for a node that may suspend the body, and otherwise one that logs no steps. */
  ExpressionEvaluator evaluatorFor(Object node) {
    return suspendable().suspendingNodes.contains(node) ? this : new ExpressionEvaluator(frame);
  }

  boolean test(IrExpression condition) {
    return (Boolean) evaluate(condition);
  }

  Actuals evaluate(IrArguments arguments) {
    if (arguments.values().isEmpty() && arguments.types().isEmpty()) {
      return Actuals.NONE;
    }
    List<Object> positional = new ArrayList<>(arguments.values().size());
    Map<String, Object> named = Map.of();
    for (int i = 0; i < arguments.values().size(); i++) {
      IrArguments.Argument argument = arguments.values().get(i);
      if (argument.name() == null) {
        positional.add(evaluate(argument.value()));
      } else {
        named = named.isEmpty() ? new LinkedHashMap<>() : named;
        named.put(argument.name(), evaluate(argument.value()));
      }
    }
    return new Actuals(frame.types.mapAll(arguments.types()), positional, named);
  }

  /** Does work that is not to be repeated when a suspended body is resumed. */
  <T> T once(Class<T> type, Supplier<Object> work) {
    return type.cast(coroutine == null ? work.get() : coroutine.replayLog.step(work));
  }

  /** Declares a variable, or finds it again when a suspended body is resumed. */
  Cell declare(Variable variable, Object value) {
    Cell cell = coroutine == null ? new Cell(value) : once(Cell.class, () -> new Cell(value));
    frame.install(variable, cell);
    return cell;
  }

  /** Null in a body that cannot be suspended. */
  @Nullable Coroutine coroutine() {
    return coroutine;
  }

  Coroutine suspendable() {
    return Objects.requireNonNull(coroutine, "a synchronous body cannot be suspended");
  }

  DartType reify(DartType type) {
    return frame.types.map(type);
  }

  @Override
  public Object visitLiteral(IrExpression.Literal node) {
    return node.value();
  }

  @Override
  public Object visitTypeLiteral(IrExpression.TypeLiteral node) {
    return new TypeValue(reify(node.type()));
  }

  @Override
  public Object visitInterpolation(IrExpression.Interpolation node) {
    // VM: every part is evaluated before any is converted.
    List<Object> values = new ArrayList<>(node.parts().size());
    for (IrExpression part : node.parts()) {
      values.add(evaluate(part));
    }
    List<String> parts = new ArrayList<>(values.size());
    long length = 0;
    for (Object value : values) {
      String part = isolate.stringify(value);
      parts.add(part);
      length += part.length();
    }
    isolate.allocate(Character.BYTES * length);
    return String.join("", parts);
  }

  @Override
  public Object visitCollectionLiteral(IrExpression.CollectionLiteral node) {
    CollectionBuilder builder =
        once(
            CollectionBuilder.class,
            () -> new CollectionBuilder(isolate, (InterfaceType) reify(node.type())));
    StatementExecutor executor = new StatementExecutor(this, builder);
    for (IrStatement element : node.elements()) {
      executor.execute(element);
    }
    return builder.collection();
  }

  @Override
  public Object visitRecordLiteral(IrExpression.RecordLiteral node) {
    Actuals fields = evaluate(new IrArguments(List.of(), node.fields()));
    return RecordValue.of(fields.positional(), new TreeMap<>(fields.named()));
  }

  @Override
  public Object visitClosure(IrExpression.Closure node) {
    return new LocalFunction(frame.capture(frame.types), node.function());
  }

  @Override
  public Object visitConstructorTearOff(IrExpression.ConstructorTearOff node) {
    return new ConstructorTearOff(isolate, ConstructorFunction.of(node, frame.types));
  }

  @Override
  public Object visitInstantiate(IrExpression.Instantiate node) {
    Object function = evaluate(node.function());
    if (!(function instanceof Callable generic)) {
      return function;
    }
    List<DartType> arguments = frame.types.mapAll(node.typeArguments());
    List<TypeParameterElement> parameters = generic.signature().typeParameters();
    isolate.checks.bounds(parameters, arguments, TypeEnvironment.EMPTY.with(parameters, arguments));
    return generic.instantiate(arguments);
  }

  @Override
  public Object visitConst(IrExpression.Const node) {
    return isolate.constants.valueOf(node);
  }

  @Override
  public Object visitLocated(IrExpression.Located node) {
    return evaluate(node.value());
  }

  @Override
  public Object visitEnumValue(IrExpression.EnumValue node) {
    throw new IllegalStateException("the enum value " + node.name() + " is outside a constant");
  }

  @Override
  public Object visitThis(IrExpression.This node) {
    return frame.receiver;
  }

  @Override
  public Object visitInvalid(IrExpression.Invalid node) {
    throw new IllegalStateException(frame.member.qualifiedName() + " has a compile-time error");
  }

  @Override
  public Object visitRead(IrExpression.Read node) {
    return frame.cell(node.variable()).read();
  }

  @Override
  public Object visitWrite(IrExpression.Write node) {
    Object value = evaluate(node.value());
    frame.cell(node.variable()).write(value);
    return value;
  }

  @Override
  public Object visitGet(IrExpression.Get node) {
    return TargetEvaluator.get(this, node.target());
  }

  @Override
  public Object visitSet(IrExpression.Set node) {
    return TargetEvaluator.set(this, node.target(), node.value());
  }

  @Override
  public Object visitCall(IrExpression.Call node) {
    return TargetEvaluator.call(this, node.target(), node.arguments());
  }

  @Override
  public Object visitApply(IrExpression.Apply node) {
    Object function = evaluate(node.function());
    return isolate.dispatcher.apply(function, evaluate(node.arguments()), node.dynamic());
  }

  @Override
  public Object visitEquals(IrExpression.Equals node) {
    return isolate.areEqual(evaluate(node.left()), evaluate(node.right()));
  }

  @Override
  public Object visitNot(IrExpression.Not node) {
    return !test(node.operand());
  }

  @Override
  public Object visitAnd(IrExpression.And node) {
    return test(node.left()) && test(node.right());
  }

  @Override
  public Object visitOr(IrExpression.Or node) {
    return test(node.left()) || test(node.right());
  }

  @Override
  public Object visitIfNull(IrExpression.IfNull node) {
    Object left = evaluate(node.left());
    return left == Null.VALUE ? evaluate(node.right()) : left;
  }

  @Override
  public Object visitConditional(IrExpression.Conditional node) {
    return evaluate(test(node.condition()) ? node.then() : node.otherwise());
  }

  @Override
  public Object visitNullCheck(IrExpression.NullCheck node) {
    return isolate.checks.notNull(evaluate(node.operand()));
  }

  @Override
  public Object visitIs(IrExpression.Is node) {
    return isolate.types.isInstance(evaluate(node.operand()), reify(node.type()));
  }

  @Override
  public Object visitCast(IrExpression.Cast node) {
    return isolate.checks.cast(evaluate(node.operand()), reify(node.type()), node.explicit());
  }

  @Override
  public Object visitCovarianceCheck(IrExpression.CovarianceCheck node) {
    return isolate.checks.covariantResult(
        evaluate(node.operand()), reify(node.type()), node.member(), frame.member.library());
  }

  @Override
  public Object visitLet(IrExpression.Let node) {
    declare(node.variable(), evaluate(node.value()));
    return evaluate(node.body());
  }

  @Override
  public Object visitSequence(IrExpression.Sequence node) {
    for (IrExpression effect : node.effects()) {
      evaluate(effect);
    }
    return evaluate(node.result());
  }

  @Override
  public Object visitThrow(IrExpression.Throw node) {
    throw isolate.traces.raise(
        isolate.checks.cast(evaluate(node.value()), isolate.core.objectType(), false));
  }

  @Override
  public Object visitAwait(IrExpression.Await node) {
    return suspendable().await(evaluate(node.operand()), reify(node.resultType()));
  }

  @Override
  public Object visitMatch(IrExpression.Match node) {
    return new PatternMatcher(this, evaluate(node.value())).matches(node.pattern());
  }

  @Override
  public Object visitDestructure(IrExpression.Destructure node) {
    Object value = evaluate(node.value());
    if (!new PatternMatcher(this, value).matches(new IrPattern.Guarded(node.pattern(), null))) {
      throw isolate.error("StateError", "Pattern matching error");
    }
    return value;
  }

  @Override
  public Object visitSwitch(IrExpression.Switch node) {
    PatternMatcher matcher = new PatternMatcher(this, evaluate(node.value()));
    for (int i = 0; i < node.heads().size(); i++) {
      if (matcher.matches(node.heads().get(i))) {
        return evaluate(node.results().get(i));
      }
    }
    throw isolate.error("StateError", "No case of the switch expression matched");
  }
}
