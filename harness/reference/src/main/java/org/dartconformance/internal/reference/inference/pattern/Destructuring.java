package org.dartconformance.internal.reference.inference.pattern;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.flow.MatchFlow;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ErrorOffsets;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.typing.AnnotationChecker;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.type.DartType;

/**
 * Pattern declarations and assignments, whose patterns are irrefutable (patterns specification,
 * "Pattern uses (static semantics)").
 */
public final class Destructuring {
  private final CodeEnvironment env;
  private final LocalDeclarations locals;
  private final Coercions coercions;
  private final ExpressionInferrer expressions;
  private final AnnotationChecker annotations;
  private final PatternChecker.Factory patternCheckers;
  private final PatternSchemas patternSchemas;

  public Destructuring(
      CodeEnvironment env,
      LocalDeclarations locals,
      Coercions coercions,
      ExpressionInferrer expressions,
      AnnotationChecker annotations,
      PatternChecker.Factory patternCheckers,
      PatternSchemas patternSchemas) {
    this.env = env;
    this.locals = locals;
    this.coercions = coercions;
    this.expressions = expressions;
    this.annotations = annotations;
    this.patternCheckers = patternCheckers;
    this.patternSchemas = patternSchemas;
  }

  public IrStatement declaration(Statement.LocalPatternVariables node) {
    annotations.check(node.metadata());
    return declare(node.pattern(), valueFor(node.pattern(), node.value()));
  }

  /** Binds the variables of a pattern, whose names are in the present scope. */
  public IrStatement declare(Pattern pattern, Typed value) {
    return new IrStatement.Evaluate(destructure(pattern, value).code());
  }

  public Typed assignment(Expression.PatternAssignment node) {
    return destructure(node.pattern(), valueFor(node.pattern(), node.value()));
  }

  private Typed valueFor(Pattern pattern, Expression value) {
    DartType schema = patternSchemas.of(pattern);
    return coercions.asFunction(expressions.infer(value, schema), schema, ErrorOffsets.of(value));
  }

  private Typed destructure(Pattern pattern, Typed value) {
    MatchFlow.Matched matched =
        MatchFlow.matched(env.flow(), value.type(), null).withCondition(value.branches());
    IrPattern code =
        patternCheckers
            .create(false, new PatternVariables(env, locals))
            .check(pattern, matched)
            .code();
    return new Typed(new IrExpression.Destructure(code, value.code()), value.type());
  }
}
