package org.dartconformance.internal.reference.flow;

import org.dartconformance.internal.reference.type.DartType;

/**
 * A local variable or parameter, as flow analysis knows it.
 *
 * @param slot its place in a {@link FlowState}
 * @param declaredAt the offset of its name, by which {@link Writes} knows it
 */
public record FlowVariable(int slot, int declaredAt, DartType declaredType) {}
