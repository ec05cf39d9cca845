package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.Reference;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.VoidType;
import org.jspecify.annotations.Nullable;

/**
 * An expression after inference.
 *
 * @param reference the variable or field that it reads, if that can be promoted
 * @param branches what follows from its being true or false, if anything does
 */
record Typed(
    IrExpression code, DartType type, @Nullable Reference reference, @Nullable Branches branches) {
  /** An expression whose error has been reported. It causes no other. */
  static final Typed INVALID = new Typed(IrExpression.INVALID, InvalidType.INSTANCE);

  Typed(IrExpression code, DartType type) {
    this(code, type, null, null);
  }

  static Typed condition(CoreTypes core, IrExpression code, @Nullable Branches branches) {
    return new Typed(code, core.boolType(), null, branches);
  }

  /** The same value, computed by other code. */
  Typed withCode(IrExpression other) {
    return new Typed(other, type, reference, branches);
  }

  boolean isInvalid() {
    return type == InvalidType.INSTANCE;
  }

  boolean isDynamic() {
    return type == DynamicType.INSTANCE;
  }

  boolean isVoid() {
    return type == VoidType.INSTANCE;
  }
}
