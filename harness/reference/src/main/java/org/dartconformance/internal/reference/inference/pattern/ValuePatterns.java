package org.dartconformance.internal.reference.inference.pattern;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.constant.Constant;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.exhaustiveness.Shape;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.MatchFlow;
import org.dartconformance.internal.reference.inference.access.EqualityRules;
import org.dartconformance.internal.reference.inference.access.MemberAccess;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Actual;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.UnknownType;

/**
 * Constant and relational patterns (patterns specification, "Type checking and pattern required
 * type").
 */
public final class ValuePatterns {
  private final CodeEnvironment env;
  private final ConstantContexts constantContexts;
  private final Coercions coercions;
  private final ExpressionInferrer expressions;
  private final MemberAccess memberAccess;
  private final EqualityRules equality;

  public ValuePatterns(
      CodeEnvironment env,
      ConstantContexts constantContexts,
      Coercions coercions,
      ExpressionInferrer expressions,
      MemberAccess memberAccess,
      EqualityRules equality) {
    this.env = env;
    this.constantContexts = constantContexts;
    this.coercions = coercions;
    this.expressions = expressions;
    this.memberAccess = memberAccess;
    this.equality = equality;
  }

  /** An expression in a pattern, which has to be constant. */
  Typed constant(Expression node, DartType context) {
    return constantContexts.suspended(
        () -> constantContexts.required(node.offset(), () -> expressions.infer(node, context)));
  }

  CheckedPattern relational(
      Pattern.RelationalPattern node, MatchFlow.Matched matched, MatchFlow match) {

    Variable subject = env.variables().temporary();
    Receiver value = Receiver.of(new Typed(new IrExpression.Read(subject), match.typeOf(matched)));
    boolean isEquality = node.operator() == Operator.EQUAL || node.operator() == Operator.NOT_EQUAL;
    IrExpression test =
        isEquality ? equality(node, value, matched, match) : comparison(node, value, match);
    return new CheckedPattern(new IrPattern.Test(subject, test), new Shape.Opaque());
  }

  CheckedPattern constantPattern(
      Pattern.ConstantPattern node, MatchFlow.Matched matched, MatchFlow match) {

    Typed value =
        env.features().has(ShippedFeature.PATTERNS)
            ? valueOf(node, match.typeOf(matched))
            : caseExpression(node.value(), matched.type());
    match.require(branchesOfEquality(node.value(), value, matched, match));
    return new CheckedPattern(
        new IrPattern.Constant(value.code()), new Shape.Value((IrExpression.Const) value.code()));
  }

  /**
   * Only {@code const (e)} gives a parenthesized value, and it makes {@code e} a constant context.
   */
  private Typed valueOf(Pattern.ConstantPattern node, DartType context) {
    Expression value = node.value();
    return value instanceof Expression.Parenthesized
        ? constantContexts.suspended(
            () -> constantContexts.implied(value.offset(), () -> expressions.infer(value, context)))
        : constant(value, context);
  }

  private IrExpression equality(
      Pattern.RelationalPattern node, Receiver value, MatchFlow.Matched matched, MatchFlow match) {

    Member operator = equality.operatorOf(value, node.offset());
    equality.placeShorthand(node.operand(), value.value().type(), operator);
    DartType wanted = operator == null ? InvalidType.INSTANCE : EqualityRules.operandType(operator);
    Typed operand = constant(node.operand(), wanted);
    Branches equal = branchesOfEquality(node.operand(), operand, matched, match);
    IrExpression test =
        new IrExpression.Equals(
            value.value().code(),
            coercions.assign(operand, wanted, node.operand().offset()).code());
    match.require(node.operator() == Operator.EQUAL ? equal : equal.negated());
    return node.operator() == Operator.EQUAL ? test : new IrExpression.Not(test);
  }

  private Branches branchesOfEquality(
      Expression node, Typed constant, MatchFlow.Matched matched, MatchFlow match) {
    Branches settled = env.flow().equalityOf(match.typeOf(matched), constant.type());
    if (settled != null) {
      return settled;
    }
    return EqualityRules.isNullLiteral(node)
        ? match.nonNullTest(matched).negated()
        : env.flow().either();
  }

  private IrExpression comparison(Pattern.RelationalPattern node, Receiver value, MatchFlow match) {
    Expression operand = node.operand();
    Actual argument =
        new Actual(null, operand.offset(), operand, context -> constant(operand, context));
    Call call = Call.operator(node.offset(), UnknownType.INSTANCE, argument);
    Typed result = memberAccess.call(value, MemberName.of(node.operator().text()), call);
    match.mayFail();
    return coercions.assign(result, env.core().boolType(), node.offset()).code();
  }

  /**
   * What follows {@code case} before Dart 3.0: a constant of the scrutinee's type, with no own
   * {@code ==}.
   */
  private Typed caseExpression(Expression node, DartType scrutinee) {
    Typed value = constantContexts.implied(node.offset(), () -> expressions.infer(node, scrutinee));
    if (!Subtyping.isSubtype(value.type(), scrutinee)) {
      coercions.mismatch(value.type(), scrutinee, node.offset());
    }
    Reporter reporter = env.reporter();
    env.findings()
        .later(
            constants -> {
              Constant constant = constants.evaluate((IrExpression.Const) value.code());
              if (constant != null && !constant.hasPrimitiveEquality()) {
                reporter.error(
                    node.offset(),
                    Kind.CONSTANT_EVALUATION,
                    "Before Dart 3.0, a case needs a value with primitive equality.");
              }
            });
    return value;
  }
}
