package org.dartconformance.internal.reference.inference.selector;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.invocation.InvocationInferrer;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.ShorthandLookup;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.table.Naming;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/**
 * Passes the context of a whole shorthand chain to the {@code .name} at its head, and looks that up
 * (dot shorthands specification, "Type inference").
 */
public final class ShorthandInferrer {

  private final CodeEnvironment env;
  private final ConstantContexts constantContexts;
  private final ShorthandPlaces shorthandPlaces;
  private final ExpressionInferrer expressions;
  private final InvocationInferrer invocations;
  private final ValueSelectors valueSelectors;
  private final StaticSelectors staticSelectors;

  private ShorthandPlaces.Place current = new ShorthandPlaces.InType(UnknownType.INSTANCE);

  public ShorthandInferrer(
      CodeEnvironment env,
      ConstantContexts constantContexts,
      ShorthandPlaces shorthandPlaces,
      ExpressionInferrer expressions,
      InvocationInferrer invocations,
      ValueSelectors valueSelectors,
      StaticSelectors staticSelectors) {
    this.env = env;
    this.constantContexts = constantContexts;
    this.shorthandPlaces = shorthandPlaces;
    this.expressions = expressions;
    this.invocations = invocations;
    this.valueSelectors = valueSelectors;
    this.staticSelectors = staticSelectors;
  }

  public Typed chain(Expression.ShorthandChain node, DartType context) {

    // The head is the first thing in the chain to be inferred, so one field serves nested chains.
    current = shorthandPlaces.take(node, context);
    return expressions.infer(node.chain(), context);
  }

  /** What {@code .name} denotes. */
  Denotation head(Name name) {
    StaticReceiver receiver = receiverFor(name);
    return receiver == null
        ? Denotation.of(valueSelectors, name.offset(), Typed.INVALID)
        : staticSelectors.memberOf(receiver, env.memberName(name.text()), name.offset());
  }

  public Typed constant(Expression.ConstDotShorthand node, DartType context) {
    Name name = node.name();
    StaticReceiver receiver = receiverFor(name);
    Call call =
        Call.of(expressions, name.offset(), node.typeArguments(), node.arguments(), context);
    if (receiver == null) {
      return invocations.invalid(call);
    }
    Denotation constructor =
        staticSelectors.constructorOf(receiver, env.memberName(name.text()), name.offset());
    return constantContexts.implied(node.offset(), () -> constructor.call(call).value());
  }

  /** Null after an error, here or in whatever was to give the place. */
  private @Nullable StaticReceiver receiverFor(Name name) {
    env.uses().mark(name.offset(), Naming.SHORTHAND);
    // A look-up that succeeds, or fails for a reason of its own, replaces this entry.
    env.uses().recordUndecided(name.offset(), env.memberName(name.text()));
    ContainerElement declaration = name.isMissing() ? null : declarationFor(name);
    return declaration == null ? null : StaticReceiver.of(declaration);
  }

  private @Nullable ContainerElement declarationFor(Name name) {
    if (current instanceof ShorthandPlaces.InDeclaration chosen) {
      return chosen.declaration();
    }
    DartType type = ((ShorthandPlaces.InType) current).type();
    if (Types.unionFree(type) == InvalidType.INSTANCE) {
      return null;
    }
    Failure objection = ShorthandLookup.objectTo(type, env.library());
    if (objection != null) {
      env.error(name.offset(), objection);
      env.uses().recordFailure(name.offset(), env.memberName(name.text()), Access.READ, objection);
      return null;
    }
    return ShorthandLookup.declarationOf(type, env.core());
  }
}
