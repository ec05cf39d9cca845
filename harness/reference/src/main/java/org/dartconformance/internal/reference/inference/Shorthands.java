package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.element.ContainerElement;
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

  private final Body body;

  private ShorthandPlaces.Place current = new ShorthandPlaces.InType(UnknownType.INSTANCE);

  Shorthands(Body body) {
    this.body = body;
  }

  Typed chain(Expression.ShorthandChain node, DartType context) {

    // The head is the first thing in the chain to be inferred, so one field serves nested chains.
    current = body.shorthandPlaces.take(node, context);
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
    Failure objection = ShorthandLookup.objectTo(type, body.library);
    if (objection != null) {
      body.error(name.offset(), objection);
      return null;
    }
    return ShorthandLookup.declarationOf(type, body.core);
  }
}
