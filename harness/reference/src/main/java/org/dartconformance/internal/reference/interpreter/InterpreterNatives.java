package org.dartconformance.internal.reference.interpreter;

import java.util.Objects;
import org.dartconformance.internal.reference.constant.Environment;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.EnumEntry;
import org.dartconformance.internal.reference.value.FunctionValue;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * The bodies of those external core members that need the interpreter's internals, such as the
 * event loop and coroutines. The others are in the package {@code natives}.
 */
final class InterpreterNatives {
  private InterpreterNatives() {}

  static @Nullable NativeFunction find(String key) {
    return switch (key) {
      case "Object.noSuchMethod" ->
          call -> {
            throw NoSuchMethodMessage.error(isolate(call), call.receiver(), call.argument(0));
          };
      case "Enum.index" -> call -> (long) payload(call, EnumEntry.class).index();
      case "Enum._name" -> call -> payload(call, EnumEntry.class).name();
      case "bool.hasEnvironment",
          "bool.fromEnvironment",
          "int.fromEnvironment",
          "String.fromEnvironment" ->
          call ->
              Objects.requireNonNullElseGet(
                  Environment.lookup(key, call.stringArgument(0)), () -> call.argument(1));
      case "StackTrace.current" -> call -> isolate(call).traces.current();
      case "_beginPrinting" -> call -> isolate(call).beingPrinted.add(call.argument(0));
      case "_endPrinting" -> InterpreterNatives::endPrinting;
      case "_writeLine" -> InterpreterNatives::writeLine;
      case "_printThroughZones" -> InterpreterNatives::printThroughZones;
      case "_scheduleMicrotask" -> InterpreterNatives::scheduleMicrotask;
      case "_scheduleTimer" -> InterpreterNatives::scheduleTimer;
      case "_reportUncaught" -> InterpreterNatives::reportUncaught;
      case "_Coroutine.resume" -> call -> resume(call, call.argument(0));
      case "_Coroutine.resumeWithError" ->
          call -> resume(call, new DartThrow(call.argument(0), call.argument(1)));
      case "_Coroutine.cancel" -> call -> resume(call, Coroutine.CANCELLED);
      case "_Coroutine.value" -> call -> payload(call, Coroutine.class).value();
      case "_Coroutine.restart" -> call -> payload(call, Coroutine.class).restart();
      default -> null;
    };
  }

  private static <T> T payload(NativeCall call, Class<T> type) {
    return ((Instance) call.receiver()).payload(type);
  }

  private static Object resume(NativeCall call, Object outcome) {
    return (long) payload(call, Coroutine.class).resume(outcome).ordinal();
  }

  private static Object scheduleMicrotask(NativeCall call) {
    isolate(call).events.scheduleMicrotask(task(call.argument(0)));
    return Null.VALUE;
  }

  private static Object scheduleTimer(NativeCall call) {
    isolate(call).events.scheduleTimer(call.intArgument(0), task(call.argument(1)));
    return Null.VALUE;
  }

  private static Object reportUncaught(NativeCall call) {
    isolate(call).events.reportUncaught(call.argument(0));
    return Null.VALUE;
  }

  private static Object endPrinting(NativeCall call) {
    isolate(call).beingPrinted.remove(call.argument(0));
    return Null.VALUE;
  }

  private static Object writeLine(NativeCall call) {
    isolate(call).writeLine(call.stringArgument(0));
    return Null.VALUE;
  }

  private static Object printThroughZones(NativeCall call) {
    isolate(call).printThroughZones();
    return Null.VALUE;
  }

  private static Isolate isolate(NativeCall call) {
    return (Isolate) call.machine();
  }

  private static Runnable task(Object callback) {
    return () -> ((FunctionValue) callback).call(Actuals.NONE);
  }
}
