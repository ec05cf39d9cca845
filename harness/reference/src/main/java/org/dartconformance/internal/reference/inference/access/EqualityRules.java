package org.dartconformance.internal.reference.inference.access;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * What {@code ==}, the equality patterns and {@code identical} share (language specification,
 * "Equality"; flow analysis specification, "Expressions").
 */
public final class EqualityRules {
  private final CodeEnvironment env;
  private final ShorthandPlaces shorthandPlaces;
  private final MemberAccess memberAccess;

  public EqualityRules(
      CodeEnvironment env, ShorthandPlaces shorthandPlaces, MemberAccess memberAccess) {
    this.env = env;
    this.shorthandPlaces = shorthandPlaces;
    this.memberAccess = memberAccess;
  }

  /** The {@code ==} that is called if neither side is null; null after an error. */
  public @Nullable Member operatorOf(Receiver left, int offset) {
    Typed value = left.value();
    Receiver present = left.with(new Typed(value.code(), Types.nonNull(value.type())));
    Resolution resolution = memberAccess.resolve(present, MemberName.EQUALS, offset);
    MemberUses.record(
        env.uses(),
        present,
        MemberName.EQUALS,
        offset,
        Access.OPERATOR,
        resolution,
        env.core().boolType());
    if (resolution instanceof Resolution.Instance instance) {
      return instance.member();
    }
    return Types.isBottom(present.value().type())
        ? Members.lookup(env.core().objectType(), MemberName.EQUALS)
        : null;
  }

  /** A shorthand that is the whole right operand looks in the type of the left one. */
  public void placeShorthand(Expression operand, DartType left, @Nullable Member operator) {
    shorthandPlaces.lookInType(operand, left);
    if (operator != null) {
      shorthandPlaces.redirectArgument(operand, Formals.of(operator.element()).at(0, null));
    }
  }

  public static DartType operandType(Member operator) {
    List<DartType> parameters = operator.type().positional();
    return parameters.isEmpty() ? InvalidType.INSTANCE : parameters.get(0).nullable();
  }

  public @Nullable Branches branchesOf(
      @Nullable Expression leftNode, Typed left, @Nullable Expression rightNode, Typed right) {
    Branches settled = env.flow().equalityOf(left.type(), right.type());
    if (settled != null) {
      return settled;
    }
    Typed tested = isNullLiteral(rightNode) ? left : isNullLiteral(leftNode) ? right : null;
    return tested == null
        ? null
        : env.flow().nonNullTest(env.promotable(tested), tested.type()).negated();
  }

  public static boolean isNullLiteral(@Nullable Expression node) {
    return node != null && node.withoutParentheses() instanceof Expression.NullLiteral;
  }
}
