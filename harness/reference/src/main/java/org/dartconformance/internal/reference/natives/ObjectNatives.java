package org.dartconformance.internal.reference.natives;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.EnumEntry;
import org.dartconformance.internal.reference.value.FunctionValue;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.Machine;
import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.dartconformance.internal.reference.value.Null;
import org.dartconformance.internal.reference.value.RecordValue;
import org.dartconformance.internal.reference.value.SymbolValue;
import org.dartconformance.internal.reference.value.TypeValue;
import org.jspecify.annotations.Nullable;

/**
 * {@code ==}, {@code hashCode} and {@code toString} of every value whose class does not define them
 * in Dart (for records, see the records specification, "Equality").
 */
final class ObjectNatives {
  private static final long HASH_MASK = 0x1fffffff;

  private ObjectNatives() {}

  static @Nullable NativeFunction find(String member) {
    return switch (member) {
      case "==" -> call -> areEqual(call.machine(), call.receiver(), call.argument(0));
      case "hashCode" -> call -> hash(call.machine(), call.receiver());
      case "toString" -> call -> text(call.machine(), call.receiver());
      case "runtimeType" -> call -> new TypeValue(call.machine().typeOf(call.receiver()));
      case "apply" -> ObjectNatives::apply;
      default -> null;
    };
  }

  private static boolean areEqual(Machine machine, Object left, Object right) {
    if (!(left instanceof RecordValue a && right instanceof RecordValue b)) {
      return left.equals(right);
    }
    if (a.positional().size() != b.positional().size()
        || !a.named().keySet().equals(b.named().keySet())) {
      return false;
    }
    List<Object> leftFields = fields(a);
    List<Object> rightFields = fields(b);
    for (int i = 0; i < leftFields.size(); i++) {
      if (!machine.areEqual(leftFields.get(i), rightFields.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static List<Object> fields(RecordValue record) {
    List<Object> fields = new ArrayList<>(record.positional());
    fields.addAll(record.named().values());
    return fields;
  }

  private static long hash(Machine machine, Object value) {
    if (value instanceof RecordValue record) {
      long hash = record.positional().size();
      for (Object field : fields(record)) {
        hash = (hash * 31 + machine.hash(field)) & HASH_MASK;
      }
      return hash;
    }
    boolean hasValueEquality =
        value instanceof FunctionValue
            || value instanceof TypeValue
            || value instanceof SymbolValue;
    return hasValueEquality ? value.hashCode() & HASH_MASK : machine.identityHash(value);
  }

  private static String text(Machine machine, Object value) {
    if (value instanceof TypeValue type) {
      return machine.describe(type.type());
    } else if (value instanceof SymbolValue symbol) {
      return "Symbol(\"" + symbol.name() + "\")";
    } else if (value instanceof RecordValue record) {
      return recordText(machine, record);
    } else if (value instanceof Instance instance && instance.type().element().isEnum()) {
      EnumEntry entry = instance.payload(EnumEntry.class);
      return entry.enumName() + "." + entry.name();
    }
    return defaultText(machine, value);
  }

  /** The text of a value that runs none of the program's code. */
  static String defaultText(Machine machine, Object value) {
    return value instanceof FunctionValue
        ? value.toString()
        : "Instance of '" + machine.describe(machine.typeOf(value)) + "'";
  }

  private static String recordText(Machine machine, RecordValue record) {
    List<String> parts = new ArrayList<>();
    for (Object field : record.positional()) {
      parts.add(machine.stringify(field));
    }
    for (Map.Entry<String, Object> field : record.named().entrySet()) {
      parts.add(field.getKey() + ": " + machine.stringify(field.getValue()));
    }
    return "(" + StringNatives.join(machine, parts, ", ") + ")";
  }

  private static Object apply(NativeCall call) {
    Machine machine = call.machine();
    Map<String, Object> named = new LinkedHashMap<>();
    Object map = call.argument(2);
    if (map != Null.VALUE) {
      for (Object key : elements(machine, machine.get(map, "keys"))) {
        named.put(
            key instanceof SymbolValue symbol ? symbol.name() : machine.stringify(key),
            machine.invoke(map, "[]", key));
      }
    }
    List<Object> positional =
        call.argument(1) == Null.VALUE ? List.of() : elements(machine, call.argument(1));
    return machine.apply(call.argument(0), new Actuals(List.of(), positional, named));
  }

  private static List<Object> elements(Machine machine, Object iterable) {
    List<Object> elements = new ArrayList<>();
    Object iterator = machine.get(iterable, "iterator");
    while (machine.invoke(iterator, "moveNext").equals(true)) {
      machine.allocate(ListNatives.BYTES_PER_ELEMENT);
      elements.add(machine.get(iterator, "current"));
    }
    return elements;
  }
}
