package org.dartconformance.internal.reference.ir;

import org.jspecify.annotations.Nullable;

/**
 * A formal parameter.
 *
 * @param name the name that callers use; null for a positional parameter
 * @param defaultValue an {@link IrExpression.Const}; null if none is written or inherited
 */
public record IrParameter(
    Variable variable, @Nullable String name, @Nullable IrExpression defaultValue) {}
