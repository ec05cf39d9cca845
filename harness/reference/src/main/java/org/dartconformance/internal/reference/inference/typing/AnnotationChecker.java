package org.dartconformance.internal.reference.inference.typing;

import java.util.List;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.source.Kind;

/**
 * Each annotation is a constant variable or a call of a const constructor (language specification,
 * "Metadata").
 */
public final class AnnotationChecker {
  private final CodeEnvironment env;
  private final ConstantContexts constantContexts;
  private final ExpressionInferrer expressions;

  public AnnotationChecker(
      CodeEnvironment env, ConstantContexts constantContexts, ExpressionInferrer expressions) {
    this.env = env;
    this.constantContexts = constantContexts;
    this.expressions = expressions;
  }

  public void check(List<Annotation> metadata) {
    for (Annotation annotation : metadata) {
      Expression node = annotation.value();
      constantContexts.suspended(() -> constantContexts.implied(node.offset(), () -> infer(node)));
    }
  }

  private Typed infer(Expression node) {
    Typed value = expressions.infer(node);
    IrExpression code = ConstantContexts.withoutOffsets(value.code());
    boolean isVariable =
        code instanceof IrExpression.Const || ConstantContexts.variableReadBy(code) != null;
    return isVariable || code == IrExpression.INVALID || node instanceof Expression.InstanceCreation
        ? value
        : env.error(
            node.offset(),
            Kind.NOT_CONSTANT,
            "An annotation is a constant variable or a call of a const constructor.");
  }
}
