package org.dartconformance.internal.reference.library;

import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.jspecify.annotations.Nullable;

/** What the loader needs to know of the platform that it loads against. */
public interface PlatformLibraries {
  CoreTypes core();

  /** The library with this {@code dart:} URI, if it is outlined already or can be. */
  @Nullable LibraryElement find(String uri);

  /** Whether the platform is known to have all that this language version's platform has. */
  boolean covers(LanguageVersion version);
}
