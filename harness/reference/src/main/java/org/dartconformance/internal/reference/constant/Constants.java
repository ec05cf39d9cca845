package org.dartconformance.internal.reference.constant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.CodeSource;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.jspecify.annotations.Nullable;

/** The constants of one program: checks them, evaluates each once, and reports their errors. */
public final class Constants {
  private final CoreTypes core;
  private final CodeSource code;
  private final Problems problems;
  private final ConstConstructors constructors;
  private final ConstantObjects objects;
  private final Deque<IrExpression.Const> queued = new ArrayDeque<>();
  private final Deque<ConstructorElement> queuedConstructors = new ArrayDeque<>();
  private final Map<IrExpression.Const, @Nullable Constant> results = new IdentityHashMap<>();

  /** The constants that are being evaluated, each with the number of those that wait for it. */
  private final Map<IrExpression.Const, Integer> underWay = new IdentityHashMap<>();

  private final Map<Constant, Constant> canonical = new HashMap<>();

  public Constants(CoreTypes core, CodeSource code, Problems problems) {
    this.core = core;
    this.code = code;
    this.problems = problems;
    this.constructors = new ConstConstructors(code, problems);
    this.objects = new ConstantObjects(this, code, constructors);
  }

  public CoreTypes core() {
    return core;
  }

  /** Has {@link #finish} report the errors of a constant expression. */
  public void check(IrExpression.Const expression) {
    queued.add(expression);
  }

  /** Has {@link #finish} report what keeps a {@code const} constructor from being constant. */
  public void checkConstructor(ConstructorElement constructor) {
    queuedConstructors.add(constructor);
  }

  /** Checks all that was queued, and all that is queued meanwhile. */
  public void finish() {
    while (!queued.isEmpty() || !queuedConstructors.isEmpty()) {
      if (queuedConstructors.isEmpty()) {
        evaluate(queued.remove());
      } else {
        constructors.isValid(queuedConstructors.remove());
      }
    }
  }

  /** The value, or null after an error, which is reported once. */
  public @Nullable Constant evaluate(IrExpression.Const expression) {
    if (results.containsKey(expression)) {
      return results.get(expression);
    }
    if (underWay.putIfAbsent(expression, underWay.size()) != null) {
      report(firstOfCycle(expression), Kind.CYCLIC_DECLARATION, "The constant depends on itself.");
      return null;
    }
    Constant value = compute(expression);
    underWay.remove(expression);
    results.put(expression, value);
    return value;
  }

  /** The earliest in the file, so that the place does not depend on where evaluation began. */
  private IrExpression.Const firstOfCycle(IrExpression.Const repeated) {
    int start = Objects.requireNonNull(underWay.get(repeated));
    IrExpression.Const first = repeated;
    for (Map.Entry<IrExpression.Const, Integer> entry : underWay.entrySet()) {
      IrExpression.Const other = entry.getKey();
      if (entry.getValue() > start
          && other.file().equals(first.file())
          && other.offset() < first.offset()) {
        first = other;
      }
    }
    return first;
  }

  /** The value of a {@code const} variable, or null after an error. */
  public @Nullable Constant valueOf(VariableElement variable) {
    if (variable.origin() == Origin.ENUM_VALUES
        && variable.container() instanceof ClassElement owner) {
      return valuesOf(owner, variable.type());
    }
    IrExpression initializer = ((Code.Field) code.codeOf(variable)).initializer();
    while (initializer instanceof IrExpression.Located located) {
      initializer = located.value();
    }
    return initializer instanceof IrExpression.Const constant ? evaluate(constant) : null;
  }

  private @Nullable Constant valuesOf(ClassElement owner, DartType type) {
    List<Constant> values = new ArrayList<>();
    for (VariableElement variable : owner.enumValues()) {
      Constant value = valueOf(variable);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return canonical(new Constant(Constant.Form.LIST, TypeEnvironment.EMPTY.map(type), values));
  }

  private @Nullable Constant compute(IrExpression.Const expression) {
    if (!ConstantForms.isConstant(expression, problems)) {
      return null;
    }
    try {
      return new ConstantEvaluator(this, TypeEnvironment.EMPTY, Map.of())
          .evaluate(expression.value());
    } catch (UnsupportedConstruct unsupported) {
      problems
          .in(expression.file())
          .unchecked(List.of(unsupported.construct()), expression.offset());
      return null;
    } catch (EvaluationFailure failure) {
      if (failure.getMessage() != null) {
        report(
            expression,
            Kind.CONSTANT_EVALUATION,
            "Constant evaluation fails: " + failure.getMessage() + ".");
      }
      return null;
    }
  }

  private void report(IrExpression.Const expression, Kind kind, String message) {
    problems.error(expression.file(), expression.offset(), kind, message);
  }

  /** The one representative of equal constants, so that comparing them never goes deep. */
  Constant canonical(Constant constant) {
    Constant earlier = canonical.putIfAbsent(constant, constant);
    return earlier == null ? constant : earlier;
  }

  ConstantObjects objects() {
    return objects;
  }
}
