package org.dartconformance.internal.reference.source;

import org.jspecify.annotations.Nullable;

/** What there is at a URI. */
public sealed interface Source {
  /** No such file exists, so naming it is a compile-time error. */
  Source ABSENT = new Absent();

  /** A file, with the language version of its package if that names one. */
  record Found(SourceFile file, @Nullable LanguageVersion version) implements Source {}

  /** A file that may well exist but is not at hand, such as "the package meta". */
  record Missing(String thing) implements Source {}

  /** See {@link #ABSENT}. */
  record Absent() implements Source {}
}
