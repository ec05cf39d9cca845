package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dartconformance.internal.reference.source.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * A record type.
 *
 * @param named iterates in the order of the names
 */
public record RecordType(
    CoreTypes core, List<DartType> positional, Map<String, DartType> named, boolean hasQuestion)
    implements DartType {
  /** Sorts the named fields. */
  public RecordType {
    named = named.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(named));
  }

  /** A non-nullable type. */
  public RecordType(CoreTypes core, List<DartType> positional, Map<String, DartType> named) {
    this(core, positional, named, false);
  }

  /** The type of the getter with this name, {@code $1} and its like included. */
  public @Nullable DartType field(String name) {
    for (int i = 0; i < positional.size(); i++) {
      if (name.equals("$" + (i + 1))) {
        return positional.get(i);
      }
    }
    return named.get(name);
  }

  /** The types of the positional fields, then those of the named ones. */
  public List<DartType> fieldTypes() {
    List<DartType> all = new ArrayList<>(positional);
    all.addAll(named.values());
    return all;
  }

  /** The same shape with other field types, given in the order of {@link #fieldTypes}. */
  public RecordType withFieldTypes(List<DartType> types) {
    Map<String, DartType> newNamed = new HashMap<>();
    int next = positional.size();
    for (String name : named.keySet()) {
      newNamed.put(name, types.get(next++));
    }
    return new RecordType(core, types.subList(0, positional.size()), newNamed, hasQuestion);
  }

  /** Whether both have the same fields, whatever their types. */
  public boolean hasShapeOf(RecordType other) {
    return positional.size() == other.positional.size()
        && named.keySet().equals(other.named.keySet());
  }

  @Override
  public RecordType nullable() {
    return new RecordType(core, positional, named, true);
  }

  @Override
  public RecordType withoutQuestion() {
    return hasQuestion ? new RecordType(core, positional, named) : this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    Cancellation.poll();

    return other instanceof RecordType that
        && hasQuestion == that.hasQuestion
        && positional.equals(that.positional)
        && named.equals(that.named);
  }

  @Override
  public int hashCode() {
    Cancellation.poll();

    return positional.hashCode() * 31 + named.hashCode();
  }

  @Override
  public String toString() {
    return TypePrinter.print(this);
  }
}
