package org.dartconformance.internal.reference.scanner;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The words with a meaning of their own. */
public final class Keywords {
  static final Set<String> RESERVED =
      words(
          "assert break case catch class const continue default do else enum extends false final "
              + "finally for if in is new null rethrow return super switch this throw true try var "
              + "void while with");

  static final Set<String> BUILT_IN =
      words(
          "abstract as covariant deferred dynamic export extension external factory Function get "
              + "implements import interface late library mixin operator part required set static "
              + "typedef");

  private Keywords() {}

  public static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }

  /** A hash set, because in the playground a miss in {@code Set.of} compares every element. */
  private static Set<String> words(String text) {
    return Collections.unmodifiableSet(new HashSet<>(List.of(text.split(" "))));
  }
}
