package org.dartconformance.internal.reference.natives;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.value.ListValue;
import org.dartconformance.internal.reference.value.ListValue.Mutability;
import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * The built-in list.
 *
 * <p>VM: the wording of its errors.
 */
final class ListNatives {
  static final long BYTES_PER_ELEMENT = 16;

  private ListNatives() {}

  static @Nullable NativeFunction find(String member) {
    return switch (member) {
      case "length" -> call -> (long) elements(call).size();
      case "[]" ->
          call -> elements(call).get(RangeChecks.index(call, elements(call).size(), "length"));
      case "[]=" -> ListNatives::store;
      case "add" -> ListNatives::add;
      case "length=" -> ListNatives::resize;
      case "_splice" -> ListNatives::splice;
      case "_demand" -> call -> demand(call, call.stringArgument(0));
      case "filled" -> ListNatives::filled;
      case "_seal" ->
          call ->
              call.argument(1).equals(true)
                  ? call.argument(0)
                  : adopt(call, Mutability.FIXED_LENGTH);
      case "_freeze" -> call -> adopt(call, Mutability.UNMODIFIABLE);
      default -> null;
    };
  }

  static ListValue frozen(DartType elementType, List<Object> elements) {
    return new ListValue(elementType, elements, Mutability.UNMODIFIABLE);
  }

  private static List<Object> elements(NativeCall call) {
    return ((ListValue) call.receiver()).elements();
  }

  private static Object adopt(NativeCall call, Mutability mutability) {
    ListValue list = (ListValue) call.argument(0);
    return new ListValue(list.elementType(), list.elements(), mutability);
  }

  /**
   * Throws unless the list allows a change. {@code verb} names a change of length for the message,
   * such as "add to", and is empty for a change of an element.
   */
  private static Object demand(NativeCall call, String verb) {
    Mutability mutability = ((ListValue) call.receiver()).mutability();
    if (mutability == Mutability.UNMODIFIABLE) {
      throw call.machine()
          .error(
              "UnsupportedError",
              "Cannot " + (verb.isEmpty() ? "modify" : verb) + " an unmodifiable list");
    }
    if (mutability == Mutability.FIXED_LENGTH && !verb.isEmpty()) {
      throw call.machine().error("UnsupportedError", "Cannot " + verb + " a fixed-length list");
    }
    return Null.VALUE;
  }

  private static Object store(NativeCall call) {
    demand(call, "");
    elements(call).set(RangeChecks.index(call, elements(call).size(), "index"), call.argument(1));
    return Null.VALUE;
  }

  private static Object add(NativeCall call) {
    demand(call, "add to");
    call.machine().allocate(BYTES_PER_ELEMENT);
    elements(call).add(call.argument(0));
    return Null.VALUE;
  }

  private static Object splice(NativeCall call) {
    demand(call, call.stringArgument(0));
    List<Object> inserted = ((ListValue) call.argument(3)).elements();
    call.machine().allocate(BYTES_PER_ELEMENT * inserted.size());
    // Computing the new elements may have shortened the list.
    int end = RangeChecks.check(call, call.intArgument(2), 0, elements(call).size(), "end");
    int start = (int) call.intArgument(1);
    elements(call).subList(start, end).clear();
    elements(call).addAll(start, inserted);
    return Null.VALUE;
  }

  private static Object resize(NativeCall call) {
    demand(call, "change the length of");
    ListValue list = (ListValue) call.receiver();
    int length = length(call);
    int size = list.elements().size();
    if (length <= size) {
      list.elements().subList(length, size).clear();
    } else if (call.machine().isInstance(Null.VALUE, list.elementType())) {
      list.elements().addAll(copies(call, length - size, Null.VALUE));
    } else {
      throw call.machine()
          .error(
              "_TypeError",
              "type 'Null' is not a subtype of type '"
                  + call.machine().describe(list.elementType())
                  + "' in type cast");
    }
    return Null.VALUE;
  }

  private static Object filled(NativeCall call) {
    return new ListValue(
        call.typeArguments().get(0),
        copies(call, length(call), call.argument(1)),
        call.argument(2).equals(true) ? Mutability.GROWABLE : Mutability.FIXED_LENGTH);
  }

  private static int length(NativeCall call) {
    return RangeChecks.check(call, call.intArgument(0), 0, Integer.MAX_VALUE, "length");
  }

  private static List<Object> copies(NativeCall call, int count, Object element) {
    call.machine().allocate(BYTES_PER_ELEMENT * count);
    return new ArrayList<>(Collections.nCopies(count, element));
  }
}
