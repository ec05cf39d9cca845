package org.dartconformance.internal.reference.inference;

import java.util.List;
import java.util.function.UnaryOperator;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.PatternVisitor;
import org.dartconformance.internal.reference.constant.Constant;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.exhaustiveness.Shape;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.flow.MatchFlow;
import org.dartconformance.internal.reference.flow.MatchFlow.Matched;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;

/** Checks one pattern against the type of the value that it is matched with. */
final class Patterns implements PatternVisitor<Patterns.Checked, Matched> {
  /** A pattern's code, and what exhaustiveness needs to know of it. */
  record Checked(IrPattern code, Shape shape) {
    static final Checked INVALID = new Checked(IrPattern.ANY, new Shape.Opaque());
  }

  private final Body body;
  private final boolean isRefutable;
  private final PatternVariables variables;
  private MatchFlow match;

  Patterns(Body body, boolean isRefutable, PatternVariables variables) {
    this.body = body;
    this.isRefutable = isRefutable;
    this.variables = variables;
    match = new MatchFlow(body.flow);
  }

  Checked check(Pattern node, Matched matched) {
    return node.accept(this, matched);
  }

  MatchFlow match() {
    return match;
  }

  /**
   * Demands a type of the value, and gives what puts the test or cast, if one is needed, around the
   * code for the rest of the pattern.
   */
  UnaryOperator<IrPattern> require(Matched matched, DartType required, int offset) {
    DartType type = match.typeOf(matched);
    match.testType(matched, required);
    if (Subtyping.isSubtype(type, required)) {
      return rest -> rest;
    }
    if (isRefutable) {
      return rest -> new IrPattern.Is(required, rest);
    }
    if (type != DynamicType.INSTANCE) {
      body.coercions.mismatch(type, required, offset);
    }
    return rest -> new IrPattern.Cast(required, rest);
  }

  private void checkRefutable(Pattern node) {
    if (!isRefutable) {
      body.error(
          node.offset(),
          Kind.INVALID_PATTERN,
          "This pattern can fail to match, so it cannot declare or assign.");
    }
  }

  /** An expression in a pattern, which has to be constant. */
  Typed constant(Expression node, DartType context) {
    return body.constants.suspended(
        () -> body.constants.required(node.offset(), () -> body.expressions.infer(node, context)));
  }

  @Override
  public Checked visitOrPattern(Pattern.OrPattern node, Matched matched) {
    checkRefutable(node);
    MatchFlow outer = match;
    MatchFlow ofLeft = new MatchFlow(body.flow);
    match = ofLeft;
    List<Checked> sides =
        variables.either(
            node,
            () -> check(node.left(), matched),
            () -> {
              FlowState leftMatched = body.flow.state();
              match = outer;
              body.flow.resume(ofLeft.unmatched());
              Checked right = check(node.right(), matched);
              body.flow.merge(leftMatched);
              return right;
            });
    Checked left = sides.get(0);
    Checked right = sides.get(1);
    return new Checked(
        new IrPattern.Either(left.code(), right.code()),
        new Shape.Either(left.shape(), right.shape()));
  }

  @Override
  public Checked visitAndPattern(Pattern.AndPattern node, Matched matched) {
    Checked left = check(node.left(), matched);
    Checked right = check(node.right(), matched);
    return new Checked(
        new IrPattern.All(List.of(left.code(), right.code())),
        new Shape.Both(left.shape(), right.shape()));
  }

  @Override
  public Checked visitRelationalPattern(Pattern.RelationalPattern node, Matched matched) {
    checkRefutable(node);
    Variable subject = body.variables.temporary();
    Receiver value = Receiver.of(new Typed(new IrExpression.Read(subject), match.typeOf(matched)));
    boolean isEquality = node.operator() == Operator.EQUAL || node.operator() == Operator.NOT_EQUAL;
    IrExpression test = isEquality ? equality(node, value, matched) : comparison(node, value);
    return new Checked(new IrPattern.Test(subject, test), new Shape.Opaque());
  }

  private IrExpression equality(Pattern.RelationalPattern node, Receiver value, Matched matched) {
    Operators operators = new Operators(body);
    Member operator = operators.equalityOperator(value, node.offset());
    operators.aimEqualityOperand(node.operand(), value.value().type(), operator);
    DartType wanted = operator == null ? InvalidType.INSTANCE : Operators.operandType(operator);
    Typed operand = constant(node.operand(), wanted);
    Branches equal = branchesOfEquality(node.operand(), operand, matched);
    IrExpression test =
        new IrExpression.Equals(
            value.value().code(),
            body.coercions.assign(operand, wanted, node.operand().offset()).code());
    match.require(node.operator() == Operator.EQUAL ? equal : equal.negated());
    return node.operator() == Operator.EQUAL ? test : new IrExpression.Not(test);
  }

  private Branches branchesOfEquality(Expression node, Typed constant, Matched matched) {
    Branches settled = body.flow.equalityOf(match.typeOf(matched), constant.type());
    if (settled != null) {
      return settled;
    }
    return Operators.isNullLiteral(node)
        ? match.nonNullTest(matched).negated()
        : body.flow.either();
  }

  private IrExpression comparison(Pattern.RelationalPattern node, Receiver value) {
    Expression operand = node.operand();
    Actual argument =
        new Actual(null, operand.offset(), operand, context -> constant(operand, context));
    Call call = Call.operator(node.offset(), UnknownType.INSTANCE, argument);
    Typed result = body.access.call(value, MemberName.of(node.operator().text()), call);
    match.mayFail();
    return body.coercions.assign(result, body.core.boolType(), node.offset()).code();
  }

  @Override
  public Checked visitConstantPattern(Pattern.ConstantPattern node, Matched matched) {
    checkRefutable(node);
    Typed value =
        body.features.has(ShippedFeature.PATTERNS)
            ? constant(node.value(), match.typeOf(matched))
            : caseExpression(node.value(), matched.type());
    match.require(branchesOfEquality(node.value(), value, matched));
    return new Checked(
        new IrPattern.Constant(value.code()), new Shape.Value((IrExpression.Const) value.code()));
  }

  /**
   * What follows {@code case} before Dart 3.0: a constant of the scrutinee's type, with no own
   * {@code ==}.
   */
  private Typed caseExpression(Expression node, DartType scrutinee) {
    Typed value =
        body.constants.implied(node.offset(), () -> body.expressions.infer(node, scrutinee));
    if (!Subtyping.isSubtype(value.type(), scrutinee)) {
      body.coercions.mismatch(value.type(), scrutinee, node.offset());
    }
    Reporter reporter = body.reporter();
    body.findings()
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

  @Override
  public Checked visitCastPattern(Pattern.CastPattern node, Matched matched) {
    DartType type = body.resolve(node.type());
    match.cast(matched, type);
    Checked inner = check(node.pattern(), MatchFlow.matched(body.flow, type, null));
    return new Checked(new IrPattern.Cast(type, inner.code()), new Shape.Cast(type, inner.shape()));
  }

  @Override
  public Checked visitNullCheckPattern(Pattern.NullCheckPattern node, Matched matched) {
    checkRefutable(node);
    if (!Types.isNonNullable(match.typeOf(matched))
        || body.features.has(ShippedFeature.SOUND_FLOW_ANALYSIS)) {
      match.require(match.nonNullTest(matched));
    } else {
      match.mayFail();
    }
    Checked inner = check(node.pattern(), matched);
    return new Checked(new IrPattern.NullCheck(inner.code()), new Shape.NonNull(inner.shape()));
  }

  @Override
  public Checked visitNullAssertPattern(Pattern.NullAssertPattern node, Matched matched) {
    body.flow.resume(match.nonNullTest(matched).whenTrue());
    Checked inner = check(node.pattern(), matched);
    return new Checked(new IrPattern.NullAssert(inner.code()), new Shape.Asserted(inner.shape()));
  }

  @Override
  public Checked visitVariablePattern(Pattern.VariablePattern node, Matched matched) {
    DartType type =
        node.type() == null
            ? Locals.inferredFrom(match.typeOf(matched))
            : body.resolve(node.type());
    UnaryOperator<IrPattern> test =
        node.type() == null ? rest -> rest : require(matched, type, node.offset());
    DartType known = match.typeOf(matched);
    Local.Definition definition = variables.bind(node.name(), type, node.isFinal());
    Typed value = new Typed(IrExpression.NULL, Subtyping.isSubtype(known, type) ? known : type);
    body.locals.initialize(definition, value, node.type() == null);
    return new Checked(
        test.apply(new IrPattern.Bind(definition.variable())), new Shape.OfType(type));
  }

  @Override
  public Checked visitAssignedVariablePattern(
      Pattern.AssignedVariablePattern node, Matched matched) {
    Name name = node.name();
    variables.assign(name);
    Binding binding = body.scope.lookup(name.text());
    if (binding == null || !(binding.getter() instanceof Local local)) {
      body.error(
          name.offset(),
          Kind.INVALID_PATTERN,
          "A pattern can assign only to a local variable, and '" + name + "' is none.");
      return Checked.INVALID;
    }
    Assignable target =
        new LocalDenotation(body, name.offset(), local).asTarget(new Temporaries(body), false);
    UnaryOperator<IrPattern> test = require(matched, target.type(), node.offset());
    DartType known = match.typeOf(matched);
    IrExpression write =
        target.write(
            new Typed(
                IrExpression.NULL,
                Subtyping.isSubtype(known, target.type()) ? known : target.type()));
    return write instanceof IrExpression.Write assignment
        ? new Checked(test.apply(new IrPattern.Assign(assignment.variable())), new Shape.Opaque())
        : Checked.INVALID;
  }

  @Override
  public Checked visitWildcardPattern(Pattern.WildcardPattern node, Matched matched) {
    if (node.type() == null) {
      return new Checked(IrPattern.ANY, new Shape.OfType(body.core.nullableObject()));
    }
    DartType type = body.resolve(node.type());
    return new Checked(
        require(matched, type, node.offset()).apply(IrPattern.ANY), new Shape.OfType(type));
  }

  @Override
  public Checked visitParenthesizedPattern(Pattern.ParenthesizedPattern node, Matched matched) {
    return check(node.pattern(), matched);
  }

  @Override
  public Checked visitListPattern(Pattern.ListPattern node, Matched matched) {
    return new StructurePatterns(body, this, matched).list(node);
  }

  @Override
  public Checked visitRestPattern(Pattern.RestPattern node, Matched matched) {
    Pattern inner = node.pattern();
    return inner == null
        ? new Checked(IrPattern.ANY, new Shape.OfType(match.typeOf(matched)))
        : check(inner, matched);
  }

  @Override
  public Checked visitMapPattern(Pattern.MapPattern node, Matched matched) {
    return new StructurePatterns(body, this, matched).map(node);
  }

  @Override
  public Checked visitRecordPattern(Pattern.RecordPattern node, Matched matched) {
    return new StructurePatterns(body, this, matched).record(node);
  }

  @Override
  public Checked visitObjectPattern(Pattern.ObjectPattern node, Matched matched) {
    return new StructurePatterns(body, this, matched).object(node);
  }
}
