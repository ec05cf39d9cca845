package org.dartconformance.internal.reference.natives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.Machine;
import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a map or set, in numbered slots in the order of their insertion.
 *
 * <p>Java's own maps cannot serve: they give no slots, and a program's {@code ==} may change the
 * table in the middle of a lookup.
 */
final class HashTable {
  private static final int NONE = -1;
  private static final long BYTES_PER_ENTRY = 64;

  private final Object equals;
  private final Object hasher;
  private final Map<Long, Entry> buckets = new HashMap<>();
  private final List<Entry> slots = new ArrayList<>();
  private int length;
  private int firstUsed;
  private long version;

  /** An entry, linked to the next one with its hash code. */
  private static final class Entry {
    final Object key;
    final long hash;
    Object value;
    int slot;
    @Nullable Entry next;

    Entry(Object key, long hash, Object value, int slot) {
      this.key = key;
      this.hash = hash;
      this.value = value;
      this.slot = slot;
    }
  }

  /** Each argument is a Dart function, or Dart's null for the key's own member. */
  private HashTable(Object equals, Object hasher) {
    this.equals = equals;
    this.hasher = hasher;
  }

  static @Nullable NativeFunction find(String member) {
    return switch (member) {
      case "_initialize" -> HashTable::initialize;
      case "length" -> call -> (long) of(call).length;
      case "version" -> call -> of(call).version;
      case "_slotOf" -> call -> (long) of(call).slotOf(call.machine(), call.argument(0));
      case "put" -> call -> of(call).put(call.machine(), call.argument(0), call.argument(1));
      case "keyAt" -> call -> entry(call).key;
      case "valueAt" -> call -> entry(call).value;
      case "removeAt" -> call -> of(call).remove(entry(call));
      case "clear" -> call -> of(call).clear();
      case "slotAfter" -> call -> (long) of(call).slotAfter((int) call.intArgument(0));
      default -> null;
    };
  }

  private static Object initialize(NativeCall call) {
    ((Instance) call.receiver()).setPayload(new HashTable(call.argument(0), call.argument(1)));
    return Null.VALUE;
  }

  private static HashTable of(NativeCall call) {
    return ((Instance) call.receiver()).payload(HashTable.class);
  }

  private static Entry entry(NativeCall call) {
    return of(call).slots.get((int) call.intArgument(0));
  }

  private long hash(Machine machine, Object key) {
    return hasher == Null.VALUE ? machine.hash(key) : (Long) machine.apply(hasher, Actuals.of(key));
  }

  private int slotOf(Machine machine, Object key) {
    Entry entry = lookUp(machine, key, hash(machine, key));
    return entry == null ? NONE : entry.slot;
  }

  private @Nullable Entry lookUp(Machine machine, Object key, long hash) {
    for (Entry entry = buckets.get(hash); entry != null; entry = entry.next) {
      boolean matches =
          equals == Null.VALUE
              ? machine.areEqual(key, entry.key)
              : machine.apply(equals, Actuals.of(entry.key, key)).equals(true);
      if (matches && entry.slot != NONE) {
        return entry;
      }
    }
    return null;
  }

  private boolean put(Machine machine, Object key, Object value) {
    long hash = hash(machine, key);
    Entry existing = lookUp(machine, key, hash);
    if (existing != null) {
      existing.value = value;
      return false;
    }
    machine.allocate(BYTES_PER_ENTRY);
    if (slots.size() > 2 * length) {
      compact();
    }
    Entry entry = new Entry(key, hash, value, slots.size());
    entry.next = buckets.put(hash, entry);
    slots.add(entry);
    length++;
    version++;
    return true;
  }

  /** A removed entry keeps its place in the list until the next {@link #compact}. */
  private Object remove(Entry entry) {
    Entry before = buckets.get(entry.hash);
    if (before == entry && entry.next != null) {
      buckets.put(entry.hash, entry.next);
    } else if (before == entry) {
      buckets.remove(entry.hash);
    }
    for (; before != null; before = before.next) {
      if (before.next == entry) {
        before.next = entry.next;
      }
    }
    entry.slot = NONE;
    length--;
    version++;
    while (firstUsed < slots.size() && slots.get(firstUsed).slot == NONE) {
      firstUsed++;
    }
    return Null.VALUE;
  }

  private void compact() {
    int kept = 0;
    for (int i = 0; i < slots.size(); i++) {
      Entry entry = slots.get(i);
      if (entry.slot != NONE) {
        entry.slot = kept;
        slots.set(kept++, entry);
      }
    }
    slots.subList(kept, slots.size()).clear();
    firstUsed = 0;
  }

  private Object clear() {
    for (Entry entry : slots) {
      entry.slot = NONE;
    }
    version += length;
    length = 0;
    buckets.clear();
    compact();
    return Null.VALUE;
  }

  private int slotAfter(int slot) {
    for (int next = Math.max(slot + 1, firstUsed); next < slots.size(); next++) {
      if (slots.get(next).slot != NONE) {
        return next;
      }
    }
    return NONE;
  }
}
