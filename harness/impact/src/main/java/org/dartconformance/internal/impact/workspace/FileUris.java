package org.dartconformance.internal.impact.workspace;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.dartconformance.internal.reference.source.Uris;
import org.jspecify.annotations.Nullable;

/** Turns the URIs in Dart's files into paths. */
final class FileUris {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");

  private FileUris() {}

  static boolean hasScheme(String uri) {
    return SCHEME.matcher(uri).lookingAt();
  }

  /** What a relative or {@code file:} URI names from a folder; null for any other. */
  static @Nullable Path resolve(Path folder, String uri) {
    if (!hasScheme(uri)) {
      return FileWalk.resolve(folder, Uris.decoded(uri));
    }
    // `file:///C:/pub` names `C:/pub`.
    String path = Uris.decoded(uri).replaceFirst("^file:(//[^/]*)?(/(?=[A-Za-z]:))?", "");
    return uri.startsWith("file:") ? FileWalk.resolve(folder, path) : null;
  }
}
