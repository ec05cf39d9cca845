package org.dartconformance.internal.reference.inference.context;

import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.ir.IrExpression;

/** A condition, with the flow states that follow each outcome. */
public record Condition(IrExpression code, Branches branches) {}
