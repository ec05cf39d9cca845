package org.dartconformance.internal.reference.interpreter;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Operands;

/**
 * The nodes of one body that contain an {@code await} or a {@code yield}. Only these need their
 * steps in the {@link ReplayLog}; all others run as fast as in a synchronous function.
 */
final class SuspendingNodes {
  private final Set<Object> nodes = Collections.newSetFromMap(new IdentityHashMap<>());

  SuspendingNodes(IrStatement body) {
    collect(body);
  }

  boolean contains(Object node) {
    return nodes.contains(node);
  }

  private boolean collect(Object node) {
    boolean suspends =
        node instanceof IrExpression.Await
            || node instanceof IrStatement.Yield
            || (node instanceof IrStatement.ForIn loop && loop.isAwait());
    for (Object operand : Operands.of(node)) {
      suspends |= collect(operand);
    }
    if (suspends) {
      nodes.add(node);
    }
    return suspends;
  }
}
