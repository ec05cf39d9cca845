package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.resolution.AppliedExtension;
import org.jspecify.annotations.Nullable;

/**
 * What stands before the name of an instance member or before an operator.
 *
 * @param extension the extension that is applied to the value explicitly
 */
record Receiver(Typed value, Search search, @Nullable AppliedExtension extension) {
  /** Where the member is looked for, unless an extension is applied. */
  enum Search {
    TYPE_AND_EXTENSIONS,
    TYPE_ALONE,
    SUPERCLASS
  }

  static Receiver of(Typed value) {
    return new Receiver(value, Search.TYPE_AND_EXTENSIONS, null);
  }

  static Receiver ownMembersOf(Typed value) {
    return new Receiver(value, Search.TYPE_ALONE, null);
  }

  static Receiver superOf(Typed self) {
    return new Receiver(self, Search.SUPERCLASS, null);
  }

  static Receiver applied(Typed value, AppliedExtension extension) {
    return new Receiver(value, Search.TYPE_ALONE, extension);
  }

  Receiver with(Typed other) {
    return new Receiver(other, search, extension);
  }

  boolean isSuper() {
    return search == Search.SUPERCLASS;
  }
}
