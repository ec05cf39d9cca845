package org.dartconformance.internal.reference.value;

import java.util.Objects;
import java.util.function.IntSupplier;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.jspecify.annotations.Nullable;

/** An instance of a class or enum that is declared in Dart source. */
public final class Instance {
  private final InterfaceType type;
  private final @Nullable Object[] fields;
  private @Nullable Object payload;
  private int identityHash;

  /** Creates an instance of an erased, closed type, with no field initialized. */
  public Instance(InterfaceType type, int fieldCount) {
    this.type = type;
    this.fields = new Object[fieldCount];
  }

  /** The run-time type. */
  public InterfaceType type() {
    return type;
  }

  /** The value of a field, or null before it is initialized. */
  public @Nullable Object field(int slot) {
    return fields[slot];
  }

  /** Stores a field's value. */
  public void setField(int slot, Object value) {
    fields[slot] = value;
  }

  /** The Java state behind a core object; an {@link EnumEntry} for a value of an enum. */
  public <T> T payload(Class<T> expected) {
    return expected.cast(Objects.requireNonNull(payload, "the instance has no native state"));
  }

  /** The {@code identityHashCode}, which is drawn from {@code fresh} on first use. */
  public int identityHash(IntSupplier fresh) {
    if (identityHash == 0) {
      identityHash = fresh.getAsInt();
    }
    return identityHash;
  }

  /** Attaches Java state. */
  public void setPayload(Object payload) {
    this.payload = payload;
  }
}
