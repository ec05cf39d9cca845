package org.dartconformance.internal.reference.inference;

import java.util.IdentityHashMap;
import java.util.Map;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.ShorthandLookup;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/** Dot shorthands: carries the place to look in from a whole chain to its head. */
final class Shorthands {
  /** Where a head looks: in the scope that a clause names, or else in what a type denotes. */
  private record Aim(DartType type, @Nullable Element scope) {}

  private static final Aim NOWHERE = new Aim(UnknownType.INSTANCE, null);

  private final Body body;
  private @Nullable Map<Expression, Aim> aims;
  private Aim current = NOWHERE;

  Shorthands(Body body) {
    this.body = body;
  }

  /** If the expression is a shorthand, makes it look in this type and not in its context. */
  void aimAtType(Expression node, DartType type) {
    if (node instanceof Expression.ShorthandChain) {
      aim(node, new Aim(type, null));
    }
  }

  /** Applies a parameter's default scope, if it has one, to its argument. */
  void aimArgument(Expression argument, @Nullable Element scope) {
    Expression reached = scope == null ? null : body.lookups.shorthands().reachedIn(argument);
    if (reached != null) {
      aim(reached, new Aim(UnknownType.INSTANCE, scope));
    }
  }

  /** Applies a switch's default scope, if it has one, to the pattern of a case. */
  void aimPattern(Pattern pattern, @Nullable Element scope) {
    if (scope != null) {
      for (Expression reached : body.lookups.shorthands().reachedIn(pattern)) {
        aim(reached, new Aim(UnknownType.INSTANCE, scope));
      }
    }
  }

  private void aim(Expression chain, Aim aim) {
    if (aims == null) {
      aims = new IdentityHashMap<>();
    }
    Aim earlier = aims.get(chain);
    if (earlier == null || earlier.scope() == null) {
      aims.put(chain, aim);
    }
  }

  Typed chain(Expression.ShorthandChain node, DartType context) {
    Aim aim = aims == null ? null : aims.remove(node);
    // The head is the first thing in the chain to be inferred, so one field serves nested chains.
    current = aim != null ? aim : new Aim(context, null);
    return body.expressions.infer(node.chain(), context);
  }

  /** What {@code .name} denotes. */
  Denotation head(Name name) {
    StaticReceiver receiver = receiverFor(name);
    return receiver == null
        ? Denotation.of(body, name.offset(), Typed.INVALID)
        : new Creations(body).memberOf(receiver, body.memberName(name.text()), name.offset());
  }

  Typed constant(Expression.ConstDotShorthand node, DartType context) {
    Name name = node.name();
    StaticReceiver receiver = receiverFor(name);
    Call call = Call.of(body, name.offset(), node.typeArguments(), node.arguments(), context);
    if (receiver == null) {
      return body.invocations.invalid(call);
    }
    Denotation constructor =
        new Creations(body).constructorOf(receiver, body.memberName(name.text()), name.offset());
    return body.constants.implied(node.offset(), () -> constructor.call(call).value());
  }

  /** Null after an error, here or in whatever was to give the place. */
  private @Nullable StaticReceiver receiverFor(Name name) {
    if (name.isMissing() || Types.unionFree(current.type()) == InvalidType.INSTANCE) {
      return null;
    }
    Element place = current.scope();
    if (place == null) {
      Failure objection = ShorthandLookup.objectTo(current.type(), body.library);
      if (objection != null) {
        body.error(name.offset(), objection);
        return null;
      }
      place = ShorthandLookup.declarationOf(current.type(), body.core);
    }
    return place instanceof ContainerElement declaration ? StaticReceiver.of(declaration) : null;
  }
}
