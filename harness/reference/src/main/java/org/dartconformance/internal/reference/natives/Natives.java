package org.dartconformance.internal.reference.natives;

import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.dartconformance.internal.reference.value.Null;
import org.dartconformance.internal.reference.value.SymbolValue;
import org.jspecify.annotations.Nullable;

/**
 * Binds external members by name. A body is made only when asked for, which keeps start-up short.
 */
public final class Natives {
  private Natives() {}

  /** The body for a key such as {@code print}, {@code int.+} or {@code _List.length=}. */
  public static @Nullable NativeFunction find(String key) {
    int dot = key.indexOf('.');
    String member = key.substring(dot + 1);
    return switch (dot < 0 ? "" : key.substring(0, dot)) {
      case "" -> topLevel(key);
      case "Object", "Function", "Record", "Enum" -> ObjectNatives.find(member);
      case "Error" -> ErrorNatives.find(member);
      case "num", "int", "double" -> NumberNatives.find(key, member);
      case "BigInt" -> BigIntNatives.find(member);
      case "String", "Runes" -> StringNatives.find(member);
      case "_RegExp" -> RegExpNatives.find(member);
      case "List", "_List" -> ListNatives.find(member);
      case "HashTable" -> HashTable.find(member);
      case "DateTime" -> CalendarNatives.find(member);
      case "Symbol" ->
          member.equals("new") ? call -> new SymbolValue(call.stringArgument(0), "") : null;
      default -> null;
    };
  }

  private static @Nullable NativeFunction topLevel(String name) {
    return switch (name) {
      case "print" -> Natives::print;
      case "identical" -> call -> call.machine().identical(call.argument(0), call.argument(1));
      case "identityHashCode" -> call -> call.machine().identityHash(call.argument(0));
      case "_symbolName" ->
          call ->
              call.argument(0) instanceof SymbolValue symbol
                  ? symbol.name()
                  : call.machine().stringify(call.argument(0));
      case "_clock" -> call -> call.machine().elapsedMicroseconds();
      case "_seal", "_freeze" -> ListNatives.find(name);
      case "joinStrings" -> StringNatives.find(name);
      default -> MathNatives.find(name);
    };
  }

  private static Object print(NativeCall call) {
    call.machine().print(call.machine().stringify(call.argument(0)));
    return Null.VALUE;
  }
}
