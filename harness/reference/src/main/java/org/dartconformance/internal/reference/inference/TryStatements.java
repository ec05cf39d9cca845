package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.flow.Flow;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** Try statements. A catch clause or a finally block may be entered from anywhere before it. */
final class TryStatements {
  private final Body body;
  private final FunctionContext function;

  TryStatements(Body body, FunctionContext function) {
    this.body = body;
    this.function = function;
  }

  IrStatement lower(Statement.Try node) {
    Flow flow = body.flow;
    FlowState before = flow.state();
    IrStatement attempt = body.statements.lower(node.body());
    FlowState after = flow.state();
    List<IrStatement.Catch> catches = new ArrayList<>();
    for (Statement.CatchClause clause : node.catches()) {
      flow.resume(before);
      flow.forgetWritesIn(node.body());
      catches.add(body.inNewScope(() -> clause(clause)));
      after = flow.join(after, flow.state());
    }
    if (node.finallyBlock() == null) {
      flow.resume(after);
      return new IrStatement.Try(attempt, catches, null);
    }
    flow.resume(before);
    flow.forgetWritesIn(node);
    flow.merge(after);
    FlowState beforeFinally = flow.state();
    IrStatement finalizer = body.statements.lower(node.finallyBlock());
    flow.leaveFinally(after, beforeFinally);
    return new IrStatement.Try(attempt, catches, finalizer);
  }

  private IrStatement.Catch clause(Statement.CatchClause node) {
    DartType type = node.type() == null ? null : body.resolve(node.type());
    Variable exception = variable(node.exception(), type == null ? body.core.objectType() : type);
    Variable trace = variable(node.stackTrace(), body.core.stackTraceType());
    IrStatement outer = function.rethrow;
    function.rethrow = new IrStatement.Rethrow(exception, trace);
    IrStatement handler = body.statements.lower(node.body());
    function.rethrow = outer;
    return new IrStatement.Catch(type, exception, trace, handler);
  }

  private Variable variable(@Nullable Name name, DartType type) {
    return name == null
        ? body.variables.temporary()
        : body.locals.defineAssigned(body.locals.declare(name), type, true);
  }
}
