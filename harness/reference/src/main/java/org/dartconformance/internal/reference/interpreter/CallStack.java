package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.Null;

/**
 * The members that are running, from which stack traces are made. A frame has a name but no line.
 *
 * <p>VM: the format of a trace.
 */
final class CallStack {
  private static final int MAX_FRAMES = 64;

  private final Isolate isolate;
  private final MemberName traceField;
  private final List<MemberElement> running = new ArrayList<>();

  CallStack(Isolate isolate) {
    this.isolate = isolate;
    traceField = MemberName.of("_stackTrace", isolate.core.coreLibrary());
  }

  void enter(MemberElement member) {
    if (!member.library().isPlatform()) {
      running.add(member);
    }
  }

  void leave(MemberElement member) {
    if (!member.library().isPlatform()) {
      running.remove(running.size() - 1);
    }
  }

  /** The {@code StackTrace} of this moment, without the frames of the core library. */
  Object current() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(running.size(), MAX_FRAMES); i++) {
      MemberElement member = running.get(running.size() - 1 - i);
      text.append('#').append(i).append(i < 10 ? "      " : "     ").append(member.qualifiedName());
      text.append(" (").append(member.library().uri()).append(")\n");
    }
    return isolate.construct("_StackTrace", Actuals.of(text.toString()));
  }

  /** Pairs a thrown value with the current trace. */
  DartThrow raise(Object value) {
    return new DartThrow(value, current());
  }

  /** The trace that a {@code catch} sees. An {@code Error} keeps that of its first throw. */
  Object of(DartThrow thrown) {
    Object trace = thrown.trace() != null ? thrown.trace() : current();
    Object error = thrown.value();
    if (Members.implementation(isolate.types.classOf(error), traceField) != null
        && isolate.dispatcher.get(error, traceField) == Null.VALUE) {
      isolate.dispatcher.set(error, traceField.setter(), trace, false);
    }
    return trace;
  }
}
