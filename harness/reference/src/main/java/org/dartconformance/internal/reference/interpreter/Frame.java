package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.jspecify.annotations.Nullable;

/** One call of a member or closure: its receiver, type arguments and local variables. */
final class Frame {
  private static final @Nullable Cell[] NO_CELLS = {};

  final Isolate isolate;
  final MemberElement member;
  final TypeEnvironment types;

  /** The class or mixin application above which {@code super} looks. */
  final @Nullable ClassElement holder;

  /** {@code this}. Only the constructor of an extension type assigns it. */
  Object receiver;

  private @Nullable Cell[] cells = NO_CELLS;

  Frame(
      Isolate isolate,
      MemberElement member,
      TypeEnvironment types,
      Object receiver,
      @Nullable ClassElement holder) {
    this.isolate = isolate;
    this.member = member;
    this.types = types;
    this.receiver = receiver;
    this.holder = holder;
  }

  /** A frame that shares the variables declared so far, and none that either declares later. */
  Frame capture(TypeEnvironment innerTypes) {
    Frame inner = new Frame(isolate, member, innerTypes, receiver, holder);
    inner.cells = copyOfCells(cells.length);
    return inner;
  }

  Cell cell(Variable variable) {
    Cell cell = variable.slot() < cells.length ? cells[variable.slot()] : null;
    if (cell == null) {
      throw new IllegalStateException(
          "'" + variable + "' is used undeclared in " + member.qualifiedName());
    }
    return cell;
  }

  void declare(Variable variable, Object value) {
    install(variable, new Cell(value));
  }

  void install(Variable variable, Cell cell) {
    if (variable.slot() >= cells.length) {
      cells = copyOfCells(variable.slot() * 2 + 4);
    }
    cells[variable.slot()] = cell;
  }

  /** Much quicker than {@code clone} and {@code Arrays.copyOf} under the JVM's first compiler. */
  private @Nullable Cell[] copyOfCells(int length) {
    @Nullable Cell[] copy = new Cell[length];
    System.arraycopy(cells, 0, copy, 0, cells.length);
    return copy;
  }

  /** Gives a variable a new identity, leaving the old one to the closures that have captured it. */
  void renew(Variable variable) {
    install(variable, cell(variable).copy());
  }
}
