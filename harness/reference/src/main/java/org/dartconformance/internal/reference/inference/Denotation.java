package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.source.Kind;

/**
 * What a name or a selector chain stands for before it is known how it is used: a value, but also a
 * prefix, a type, a method or a constructor. Each use has a method, which by default treats it as a
 * value. Exactly one of them is called.
 */
abstract class Denotation {
  final Body body;
  final int offset;

  Denotation(Body body, int offset) {
    this.body = body;
    this.offset = offset;
  }

  /** An expression that is nothing but its value. */
  static Denotation of(Body body, int offset, Typed value) {
    return new Denotation(body, offset) {
      @Override
      Typed read() {
        return value;
      }
    };
  }

  /** This as an expression. */
  abstract Typed read();

  /** This as an expression that is a link in a longer chain. */
  final Typed value() {
    return body.expressions.settle(read(), offset);
  }

  /** This before an operator, an index or the name of an instance member. */
  Receiver asReceiver(boolean isNullAware) {
    Typed value = body.coercions.use(value(), offset);
    return Receiver.of(isNullAware ? body.shorting.guard(value) : value);
  }

  /** This followed by {@code .name}. */
  Denotation select(Name name, boolean isNullAware) {
    return new MemberDenotation(
        body, name.offset(), asReceiver(isNullAware), body.memberName(name.text()));
  }

  /** This followed by type arguments alone. */
  Denotation instantiate(Expression.Instantiation node) {
    return of(
        body,
        node.offset(),
        body.coercions.instantiate(value(), node.typeArguments(), node.offset()));
  }

  /** This followed by arguments. */
  Denotation call(Call call) {
    return result(call, body.access.callValue(value(), call));
  }

  /** This as the target of an assignment. What the target needs again is put in temporaries. */
  Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    // The parser has reported a target that has the wrong form.
    read();
    return Assignable.INVALID;
  }

  final Denotation result(Call call, Typed value) {
    return of(body, call.offset(), value);
  }

  final Assignable notAssignable(String what) {
    body.error(offset, Kind.NOT_ASSIGNABLE, what + " cannot be assigned to.");
    return Assignable.INVALID;
  }
}
