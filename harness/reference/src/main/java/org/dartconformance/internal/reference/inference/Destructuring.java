package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.flow.MatchFlow;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.type.DartType;

/** Pattern declarations and assignments, whose patterns cannot be refuted. */
final class Destructuring {
  private final Body body;

  Destructuring(Body body) {
    this.body = body;
  }

  IrStatement declaration(Statement.LocalPatternVariables node) {
    Annotations.check(body, node.metadata());
    return declare(node.pattern(), valueFor(node.pattern(), node.value()));
  }

  /** Binds the variables of a pattern, whose names are in the present scope. */
  IrStatement declare(Pattern pattern, Typed value) {
    return new IrStatement.Evaluate(destructure(pattern, value).code());
  }

  Typed assignment(Expression.PatternAssignment node) {
    return destructure(node.pattern(), valueFor(node.pattern(), node.value()));
  }

  private Typed valueFor(Pattern pattern, Expression value) {
    DartType schema = new PatternSchemas(body).of(pattern);
    return body.coercions.asFunction(
        body.expressions.infer(value, schema), schema, Places.of(value));
  }

  private Typed destructure(Pattern pattern, Typed value) {
    MatchFlow.Matched matched = MatchFlow.matched(body.flow, value.type(), null);
    IrPattern code =
        new Patterns(body, false, new PatternVariables(body)).check(pattern, matched).code();
    return new Typed(new IrExpression.Destructure(code, value.code()), value.type());
  }
}
