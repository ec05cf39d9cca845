package org.dartconformance.internal.reference.inference.statement;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.flow.Flow;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/**
 * Try statements. A catch clause or a finally block may be entered from any point before it (flow
 * analysis specification, "Statements").
 */
public final class TryChecker {
  private final CodeEnvironment env;
  private final LocalDeclarations locals;
  private final WrittenTypes writtenTypes;
  private final BlockChecker blocks;

  public TryChecker(
      CodeEnvironment env,
      LocalDeclarations locals,
      WrittenTypes writtenTypes,
      BlockChecker blocks) {
    this.env = env;
    this.locals = locals;
    this.writtenTypes = writtenTypes;
    this.blocks = blocks;
  }

  public IrStatement lower(Statement.Try node, FunctionContext function) {
    Flow flow = env.flow();
    FlowState before = flow.state();
    IrStatement attempt = blocks.lower(node.body());
    FlowState after = flow.state();
    List<IrStatement.Catch> catches = new ArrayList<>();
    for (Statement.CatchClause clause : node.catches()) {
      flow.resume(before);
      flow.forgetWritesIn(node.body());
      catches.add(env.inNewScope(() -> clause(clause, function)));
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
    IrStatement finalizer = blocks.lower(node.finallyBlock());
    flow.leaveFinally(after, beforeFinally);
    return new IrStatement.Try(attempt, catches, finalizer);
  }

  private IrStatement.Catch clause(Statement.CatchClause node, FunctionContext function) {
    DartType type = node.type() == null ? null : writtenTypes.resolve(node.type());
    Variable exception = variable(node.exception(), type == null ? env.core().objectType() : type);
    Variable trace = variable(node.stackTrace(), env.core().stackTraceType());
    IrStatement outer = function.rethrow;
    function.rethrow = new IrStatement.Rethrow(exception, trace);
    IrStatement handler = blocks.lower(node.body());
    function.rethrow = outer;
    return new IrStatement.Catch(type, exception, trace, handler);
  }

  private Variable variable(@Nullable Name name, DartType type) {
    return name == null
        ? env.variables().temporary()
        : locals.defineAssigned(locals.declare(name), type, true);
  }
}
