package org.dartconformance.internal.reference.inference.access;

import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.resolution.AppliedExtension;
import org.jspecify.annotations.Nullable;

/**
 * What stands before the name of an instance member or before an operator.
 *
 * @param extension the extension that is applied to the value explicitly
 */
public record Receiver(Typed value, Search search, @Nullable AppliedExtension extension) {
  /** Where the member is looked for, unless an extension is applied. */
  enum Search {
    TYPE_AND_EXTENSIONS,
    TYPE_ALONE,
    SUPERCLASS
  }

  public static Receiver of(Typed value) {
    return new Receiver(value, Search.TYPE_AND_EXTENSIONS, null);
  }

  public static Receiver ownMembersOf(Typed value) {
    return new Receiver(value, Search.TYPE_ALONE, null);
  }

  public static Receiver superOf(Typed self) {
    return new Receiver(self, Search.SUPERCLASS, null);
  }

  public static Receiver applied(Typed value, AppliedExtension extension) {
    return new Receiver(value, Search.TYPE_ALONE, extension);
  }

  public Receiver with(Typed other) {
    return new Receiver(other, search, extension);
  }

  public boolean isSuper() {
    return search == Search.SUPERCLASS;
  }
}
