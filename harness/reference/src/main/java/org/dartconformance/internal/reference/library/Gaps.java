package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.Slot;
import org.jspecify.annotations.Nullable;

/** What one library may declare or export beyond what is known of it. */
final class Gaps {
  private static final Slot<Gaps> GAPS = new Slot<>();

  /** The missing things that are, or are parts of, the library. They may declare any name. */
  final List<String> missing = new ArrayList<>(0);

  final List<LibraryLoader.Export> exports = new ArrayList<>(0);

  /** Whether this is a built-in library, which leaves out what {@code Unmodelled} lists. */
  boolean isAbridged;

  /** Whether the library's own file is missing. */
  boolean isUnknown;

  /** The platform that the library's package asks for, if that is newer than the one at hand. */
  @Nullable String newerPlatform;

  /** The missing things that may give the library extensions, once that has been asked. */
  @Nullable Set<String> extensionSuppliers;

  private Gaps() {}

  static Gaps of(LibraryElement library) {
    Gaps gaps = GAPS.get(library);
    if (gaps == null) {
      gaps = new Gaps();
      GAPS.set(library, gaps);
    }
    return gaps;
  }
}
