package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.Null;

/** Stack traces are objects with an identity, but they list no frames. */
final class StackTraces {
  private static final MemberName TRACE_FIELD =
      MemberName.of("_stackTrace", CoreTypes.CORE_LIBRARY);

  private StackTraces() {}

  /** Starts a throw. */
  static DartThrow raise(Isolate isolate, Object value) {
    return new DartThrow(value, create(isolate));
  }

  /** The trace that a {@code catch} sees. An {@code Error} keeps that of its first throw. */
  static Object of(Isolate isolate, DartThrow thrown) {
    Object trace = thrown.trace() != null ? thrown.trace() : create(isolate);
    Object error = thrown.value();
    if (Members.implementation(RuntimeTypes.classOf(error), TRACE_FIELD) != null
        && isolate.dispatcher.get(error, TRACE_FIELD) == Null.VALUE) {
      isolate.dispatcher.set(error, TRACE_FIELD.setter(), trace, false);
    }
    return trace;
  }

  private static Object create(Isolate isolate) {
    return isolate.construct("_StackTrace", Actuals.of("<no frames are recorded>\n"));
  }
}
