package org.dartconformance.internal.reference.interpreter;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.value.DartThrow;
import org.jspecify.annotations.Nullable;

/**
 * Holds the value of a variable (Specification, "Variables"; for {@code late}, the null safety
 * specification, "Late fields and variables").
 */
final class Cell {
  private @Nullable Object value;
  private final @Nullable Late late;

  /**
   * Describes a {@code late} or lazily initialized variable.
   *
   * @param subject how a message names it, such as {@code Field 'x'}
   */
  record Late(
      Isolate isolate, String subject, boolean isFinal, @Nullable Supplier<Object> initializer) {
    DartThrow error(String what) {
      String message = subject + " " + what + ".";
      return isolate.traces.raise(
          isolate.callHelper(isolate.core.coreLibrary(), "_lateError", List.of(), message));
    }
  }

  Cell(Object value) {
    this.value = value;
    this.late = null;
  }

  Cell(Late late) {
    this.late = late;
  }

  Object read() {
    return value != null ? value : initialize(Objects.requireNonNull(late));
  }

  private Object initialize(Late variable) {
    Supplier<Object> initializer = variable.initializer();
    if (initializer == null) {
      throw variable.error("has not been initialized");
    }
    variable.isolate().limits.checkDepth(variable.isolate());
    Object computed = initializer.get();
    if (variable.isFinal() && value != null) {
      throw variable.error("has been assigned during initialization");
    }
    value = computed;
    return computed;
  }

  void write(Object newValue) {
    if (late != null && late.isFinal() && value != null) {
      throw late.error("has already been initialized");
    }
    value = newValue;
  }

  /** A new cell with the same state, for the next iteration of a loop. */
  Cell copy() {
    Cell copy = late == null ? new Cell(read()) : new Cell(late);
    copy.value = value;
    return copy;
  }
}
