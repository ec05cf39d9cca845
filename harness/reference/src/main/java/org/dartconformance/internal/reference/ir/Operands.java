package org.dartconformance.internal.reference.ir;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists the expressions and statements that a node runs as part of itself. That leaves out the body
 * of a closure, a late initializer, the inside of a constant, and all of a pattern but its guard.
 */
public final class Operands
    implements IrExpression.Visitor<List<Object>>, IrStatement.Visitor<List<Object>> {
  private static final Operands VISITOR = new Operands();

  private Operands() {}

  /** The node and each operand is an {@link IrExpression} or an {@link IrStatement}. */
  public static List<Object> of(Object node) {
    return node instanceof IrExpression expression
        ? expression.accept(VISITOR)
        : ((IrStatement) node).accept(VISITOR);
  }

  /** Each part is a node, a list of nodes, or null. */
  private static List<Object> flatten(@Nullable Object... parts) {
    List<Object> nodes = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof List<?> several) {
        nodes.addAll(several);
      } else if (part != null) {
        nodes.add(part);
      }
    }
    return nodes;
  }

  private static List<IrExpression> values(List<IrArguments.Argument> arguments) {
    List<IrExpression> values = new ArrayList<>(arguments.size());
    for (IrArguments.Argument argument : arguments) {
      values.add(argument.value());
    }
    return values;
  }

  private static List<Object> guards(List<IrPattern.Guarded> heads) {
    List<Object> guards = new ArrayList<>();
    for (IrPattern.Guarded head : heads) {
      guards.addAll(flatten(head.guard()));
    }
    return guards;
  }

  private static @Nullable IrExpression receiver(Target target) {
    if (target instanceof Target.Extension member) {
      return member.receiver();
    }
    return target instanceof Target.OnInstance member ? member.receiver() : null;
  }

  @Override
  public List<Object> visitLiteral(IrExpression.Literal node) {
    return List.of();
  }

  @Override
  public List<Object> visitTypeLiteral(IrExpression.TypeLiteral node) {
    return List.of();
  }

  @Override
  public List<Object> visitInterpolation(IrExpression.Interpolation node) {
    return flatten(node.parts());
  }

  @Override
  public List<Object> visitCollectionLiteral(IrExpression.CollectionLiteral node) {
    return flatten(node.elements());
  }

  @Override
  public List<Object> visitRecordLiteral(IrExpression.RecordLiteral node) {
    return flatten(values(node.fields()));
  }

  @Override
  public List<Object> visitClosure(IrExpression.Closure node) {
    return List.of();
  }

  @Override
  public List<Object> visitConstructorTearOff(IrExpression.ConstructorTearOff node) {
    return List.of();
  }

  @Override
  public List<Object> visitInstantiate(IrExpression.Instantiate node) {
    return flatten(node.function());
  }

  @Override
  public List<Object> visitConst(IrExpression.Const node) {
    return List.of();
  }

  @Override
  public List<Object> visitLocated(IrExpression.Located node) {
    return flatten(node.value());
  }

  @Override
  public List<Object> visitEnumValue(IrExpression.EnumValue node) {
    return List.of();
  }

  @Override
  public List<Object> visitThis(IrExpression.This node) {
    return List.of();
  }

  @Override
  public List<Object> visitInvalid(IrExpression.Invalid node) {
    return List.of();
  }

  @Override
  public List<Object> visitRead(IrExpression.Read node) {
    return List.of();
  }

  @Override
  public List<Object> visitWrite(IrExpression.Write node) {
    return flatten(node.value());
  }

  @Override
  public List<Object> visitGet(IrExpression.Get node) {
    return flatten(receiver(node.target()));
  }

  @Override
  public List<Object> visitSet(IrExpression.Set node) {
    return flatten(receiver(node.target()), node.value());
  }

  @Override
  public List<Object> visitCall(IrExpression.Call node) {
    return flatten(receiver(node.target()), values(node.arguments().values()));
  }

  @Override
  public List<Object> visitApply(IrExpression.Apply node) {
    return flatten(node.function(), values(node.arguments().values()));
  }

  @Override
  public List<Object> visitEquals(IrExpression.Equals node) {
    return flatten(node.left(), node.right());
  }

  @Override
  public List<Object> visitNot(IrExpression.Not node) {
    return flatten(node.operand());
  }

  @Override
  public List<Object> visitAnd(IrExpression.And node) {
    return flatten(node.left(), node.right());
  }

  @Override
  public List<Object> visitOr(IrExpression.Or node) {
    return flatten(node.left(), node.right());
  }

  @Override
  public List<Object> visitIfNull(IrExpression.IfNull node) {
    return flatten(node.left(), node.right());
  }

  @Override
  public List<Object> visitConditional(IrExpression.Conditional node) {
    return flatten(node.condition(), node.then(), node.otherwise());
  }

  @Override
  public List<Object> visitNullCheck(IrExpression.NullCheck node) {
    return flatten(node.operand());
  }

  @Override
  public List<Object> visitIs(IrExpression.Is node) {
    return flatten(node.operand());
  }

  @Override
  public List<Object> visitCast(IrExpression.Cast node) {
    return flatten(node.operand());
  }

  @Override
  public List<Object> visitCovarianceCheck(IrExpression.CovarianceCheck node) {
    return flatten(node.operand());
  }

  @Override
  public List<Object> visitLet(IrExpression.Let node) {
    return flatten(node.value(), node.body());
  }

  @Override
  public List<Object> visitSequence(IrExpression.Sequence node) {
    return flatten(node.effects(), node.result());
  }

  @Override
  public List<Object> visitThrow(IrExpression.Throw node) {
    return flatten(node.value());
  }

  @Override
  public List<Object> visitAwait(IrExpression.Await node) {
    return flatten(node.operand());
  }

  @Override
  public List<Object> visitMatch(IrExpression.Match node) {
    return flatten(node.value(), node.pattern().guard());
  }

  @Override
  public List<Object> visitDestructure(IrExpression.Destructure node) {
    return flatten(node.value());
  }

  @Override
  public List<Object> visitSwitch(IrExpression.Switch node) {
    return flatten(node.value(), guards(node.heads()), node.results());
  }

  @Override
  public List<Object> visitBlock(IrStatement.Block node) {
    return flatten(node.statements());
  }

  @Override
  public List<Object> visitEvaluate(IrStatement.Evaluate node) {
    return flatten(node.expression());
  }

  @Override
  public List<Object> visitDeclare(IrStatement.Declare node) {
    return flatten(node.initializer());
  }

  @Override
  public List<Object> visitDeclareLate(IrStatement.DeclareLate node) {
    return List.of();
  }

  @Override
  public List<Object> visitIf(IrStatement.If node) {
    return flatten(node.condition(), node.then(), node.otherwise());
  }

  @Override
  public List<Object> visitLoop(IrStatement.Loop node) {
    return flatten(node.condition(), node.updates(), node.body());
  }

  @Override
  public List<Object> visitDoWhile(IrStatement.DoWhile node) {
    return flatten(node.body(), node.condition());
  }

  @Override
  public List<Object> visitForIn(IrStatement.ForIn node) {
    return flatten(node.iterable(), node.body());
  }

  @Override
  public List<Object> visitSwitch(IrStatement.Switch node) {
    List<Object> children = flatten(node.value());
    for (IrStatement.Case each : node.cases()) {
      children.addAll(flatten(guards(each.heads()), each.body()));
    }
    return children;
  }

  @Override
  public List<Object> visitLabeled(IrStatement.Labeled node) {
    return flatten(node.body());
  }

  @Override
  public List<Object> visitBreak(IrStatement.Break node) {
    return List.of();
  }

  @Override
  public List<Object> visitContinue(IrStatement.Continue node) {
    return List.of();
  }

  @Override
  public List<Object> visitReturn(IrStatement.Return node) {
    return flatten(node.value());
  }

  @Override
  public List<Object> visitYield(IrStatement.Yield node) {
    return flatten(node.value());
  }

  @Override
  public List<Object> visitTry(IrStatement.Try node) {
    return flatten(
        node.body(),
        node.catches().stream().map(IrStatement.Catch::body).toList(),
        node.finalizer());
  }

  @Override
  public List<Object> visitRethrow(IrStatement.Rethrow node) {
    return List.of();
  }

  @Override
  public List<Object> visitAssert(IrStatement.Assert node) {
    return flatten(node.condition(), node.message());
  }

  @Override
  public List<Object> visitAdd(IrStatement.Add node) {
    return flatten(node.value());
  }

  @Override
  public List<Object> visitAddEntry(IrStatement.AddEntry node) {
    return flatten(node.key(), node.value());
  }

  @Override
  public List<Object> visitSpread(IrStatement.Spread node) {
    return flatten(node.source());
  }
}
