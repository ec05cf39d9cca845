package org.dartconformance.internal.reference.table;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.type.DartType;

/**
 * An expression with its static type.
 *
 * @param end the offset after its last character
 */
public record TypedRange(int start, int end, Expression expression, DartType type) {}
