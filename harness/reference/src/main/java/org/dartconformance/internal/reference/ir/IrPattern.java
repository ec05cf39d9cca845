package org.dartconformance.internal.reference.ir;

import java.util.List;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/**
 * A pattern. Those that read from the value have been given a value of the right type: inference
 * puts an {@link Is} or a {@link Cast} around each list, map, record and object pattern.
 */
public sealed interface IrPattern {
  /** Matches everything: an untyped {@code _}. */
  IrPattern ANY = new All(List.of());

  /** A pattern with its {@code when} clause. */
  record Guarded(IrPattern pattern, @Nullable IrExpression guard) {}

  /**
   * Declares the variable anew with the value. The branches of an {@link Either}, and the heads of
   * one case, bind the same {@link Variable}.
   */
  record Bind(Variable variable) implements IrPattern {}

  /** Assigns the value to a variable once the whole pattern has matched. */
  record Assign(Variable variable) implements IrPattern {}

  /** Fails unless the value has the type. */
  record Is(DartType type, IrPattern pattern) implements IrPattern {}

  /** Throws unless the value has the type. */
  record Cast(DartType type, IrPattern pattern) implements IrPattern {}

  /** {@code pattern?}. */
  record NullCheck(IrPattern pattern) implements IrPattern {}

  /** {@code pattern!}. */
  record NullAssert(IrPattern pattern) implements IrPattern {}

  /** Matches each pattern in turn: {@code &&}, or the fields of an object or record pattern. */
  record All(List<IrPattern> patterns) implements IrPattern {}

  /** {@code left || right}. */
  record Either(IrPattern left, IrPattern right) implements IrPattern {}

  /** Tests {@code constant == value}. */
  record Constant(IrExpression constant) implements IrPattern {}

  /**
   * Puts the value in {@code subject} and matches the result of {@code read}: a field of an object
   * or record pattern.
   *
   * @param key equal for reads that one switch makes only once, such as the getter's name
   */
  record Project(Variable subject, IrExpression read, Object key, IrPattern pattern)
      implements IrPattern {}

  /** Puts the value in {@code subject} and evaluates {@code test}: a relational pattern. */
  record Test(Variable subject, IrExpression test) implements IrPattern {}

  /**
   * A list pattern.
   *
   * @param rest null if there is no rest element; {@link #ANY} for a bare {@code ...}
   * @param tail the elements after the rest element
   */
  record Elements(List<IrPattern> head, @Nullable IrPattern rest, List<IrPattern> tail)
      implements IrPattern {}

  /** One entry of a map pattern whose values have the type {@code valueType}. */
  record Entry(IrExpression key, DartType valueType, IrPattern value) implements IrPattern {}
}
