package org.dartconformance.internal.reference.source;

/** An analysis's way of finding the file that a URI names. */
public interface Sources {
  /** The canonical URI of what a directive in the file {@code base} names. */
  String resolve(String base, String reference);

  /** What there is at a canonical URI. */
  Source find(String uri);

  /** Whether a key such as {@code dart.library.io} is true in a conditional import. */
  default boolean declares(String key) {
    return VmLibraries.declares(key);
  }
}
