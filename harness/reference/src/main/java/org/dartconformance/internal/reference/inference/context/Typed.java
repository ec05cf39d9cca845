package org.dartconformance.internal.reference.inference.context;

import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.PromotionTarget;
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
public record Typed(
    IrExpression code,
    DartType type,
    @Nullable PromotionTarget reference,
    @Nullable Branches branches) {
  /** An expression whose error has been reported. It causes no other. */
  public static final Typed INVALID = new Typed(IrExpression.INVALID, InvalidType.INSTANCE);

  public Typed(IrExpression code, DartType type) {
    this(code, type, null, null);
  }

  public static Typed condition(CoreTypes core, IrExpression code, @Nullable Branches branches) {
    return new Typed(code, core.boolType(), null, branches);
  }

  /** The same value, computed by other code. */
  public Typed withCode(IrExpression other) {
    return new Typed(other, type, reference, branches);
  }

  public boolean isInvalid() {
    return type == InvalidType.INSTANCE;
  }

  public boolean isDynamic() {
    return type == DynamicType.INSTANCE;
  }

  public boolean isVoid() {
    return type == VoidType.INSTANCE;
  }
}
