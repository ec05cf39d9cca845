package org.dartconformance.internal.reference.inference.selector;

import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.source.Kind;

/** {@code super}, which is only ever a receiver (language specification, "Superinvocations"). */
final class SuperDenotation extends Denotation {
  SuperDenotation(ValueSelectors valueSelectors, int offset) {
    super(valueSelectors, offset);
  }

  @Override
  public Typed read() {
    return env.error(offset, Kind.NOT_A_VALUE, "'super' is not a value.");
  }

  @Override
  Receiver asReceiver(boolean isNullAware) {
    Typed self = env.self();
    if (self == null || !(env.container() instanceof ClassElement type) || type.isExtensionType()) {
      return Receiver.of(env.error(offset, Kind.NO_THIS, "There is no 'super' here."));
    }
    return Receiver.superOf(self);
  }

  @Override
  public Denotation call(Call call) {
    return result(call, valueSelectors.call(asReceiver(false), call));
  }
}
