package org.dartconformance.internal.reference.inference.pattern;

import org.dartconformance.internal.reference.exhaustiveness.Shape;
import org.dartconformance.internal.reference.ir.IrPattern;

/** A pattern's code, and what exhaustiveness needs to know of it. */
record CheckedPattern(IrPattern code, Shape shape) {
  static final CheckedPattern INVALID = new CheckedPattern(IrPattern.ANY, new Shape.Opaque());
}
