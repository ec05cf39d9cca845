package org.dartconformance.internal.reference.interpreter;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.FieldLayout;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.Null;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Reads, writes and initializes static variables and fields (Specification, "Evaluation of Implicit
 * Variable Getters"). A {@code late} field holds a {@link Cell}.
 */
final class VariableStorage {
  private final Isolate isolate;
  private final Map<VariableElement, Cell> statics = new HashMap<>();

  VariableStorage(Isolate isolate) {
    this.isolate = isolate;
  }

  /** Runs a static variable's getter, or its setter if there is an argument. */
  Object accessStatic(VariableElement variable, Actuals actuals) {
    Cell cell = statics.get(variable);
    if (cell == null) {
      cell = newStatic(variable);
      statics.put(variable, cell);
    }
    return access(cell, actuals);
  }

  private Cell newStatic(VariableElement variable) {
    if (variable.isConst()) {
      return new Cell(isolate.constants.valueOf(variable));
    }
    return variable.isLate() || variable.initializer() != null
        ? lazyCell(variable, TypeEnvironment.EMPTY, Null.VALUE, null)
        : new Cell(Null.VALUE);
  }

  /** Runs a field's getter, or its setter if there is an argument. */
  static Object accessField(Instance instance, int slot, Actuals actuals) {
    Object stored = Objects.requireNonNull(instance.field(slot), "the field is not initialized");
    if (stored instanceof Cell cell) {
      return access(cell, actuals);
    }
    if (actuals.positional().isEmpty()) {
      return stored;
    }
    instance.setField(slot, actuals.positional().get(0));
    return Null.VALUE;
  }

  private static Object access(Cell cell, Actuals actuals) {
    if (actuals.positional().isEmpty()) {
      return cell.read();
    }
    cell.write(actuals.positional().get(0));
    return Null.VALUE;
  }

  /** Runs the initializers in the field declarations of one class of an instance. */
  void initializeFields(Instance instance, ClassElement holder, TypeEnvironment types) {
    FieldLayout layout = FieldLayout.of(holder);
    for (VariableElement field : layout.ownFields()) {
      Object stored = Null.VALUE;
      if (field.isLate()) {
        stored = lazyCell(field, types, instance, holder);
      } else if (field.initializer() != null && !field.hasPrimaryInitializer()) {
        stored = initialValue(new Frame(isolate, field, types, instance, holder));
      }
      instance.setField(layout.slotOf(field), stored);
    }
  }

  /** Sets a field from a constructor's initializer list. */
  static void initializeField(Instance instance, int slot, Object value) {
    accessField(instance, slot, Actuals.of(value));
  }

  private Cell lazyCell(
      VariableElement variable,
      TypeEnvironment types,
      Object receiver,
      @Nullable ClassElement holder) {
    Supplier<Object> initializer =
        variable.initializer() == null
            ? null
            : () -> initialValue(new Frame(isolate, variable, types, receiver, holder));
    return new Cell(
        new Cell.Late(isolate, "Field '" + variable.name() + "'", variable.isFinal(), initializer));
  }

  private Object initialValue(Frame frame) {
    return new ExpressionEvaluator(frame)
        .evaluate(
            Objects.requireNonNull(((Code.Field) isolate.code.codeOf(frame.member)).initializer()));
  }
}
