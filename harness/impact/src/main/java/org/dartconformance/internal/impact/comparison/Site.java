package org.dartconformance.internal.impact.comparison;

import java.util.Comparator;
import org.dartconformance.internal.reference.table.Access;
import org.jspecify.annotations.Nullable;

/**
 * A use without the analysis that it came from, so that it costs little to keep.
 *
 * @param meaning in words, which are equal in two analyses exactly if the meaning is
 * @param unknownAt where the member is declared, if the type that it gives is not wholly known
 */
record Site(
    int offset,
    int length,
    String name,
    Access access,
    Status status,
    String meaning,
    @Nullable Place unknownAt) {
  static final Comparator<Site> BY_KEY =
      Comparator.comparingInt(Site::offset).thenComparing(Site::name);

  enum Status {
    RESOLVED,
    REJECTED,
    UNDECIDED
  }

  record Place(String file, int offset) {}
}
