package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.source.Kind;

/** {@code super}, which is only ever a receiver. */
final class SuperDenotation extends Denotation {
  SuperDenotation(Body body, int offset) {
    super(body, offset);
  }

  @Override
  Typed read() {
    return body.error(offset, Kind.NOT_A_VALUE, "'super' is not a value.");
  }

  @Override
  Receiver asReceiver(boolean isNullAware) {
    Typed self = body.self();
    if (self == null || !(body.container instanceof ClassElement type) || type.isExtensionType()) {
      return Receiver.of(body.error(offset, Kind.NO_THIS, "There is no 'super' here."));
    }
    return Receiver.superOf(self);
  }

  @Override
  Denotation call(Call call) {
    return result(call, body.access.callImplicitly(asReceiver(false), call));
  }
}
