package org.dartconformance.internal.reference.source;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;

/** Resolves the relative URIs of directives (RFC 3986, section 5.2). */
public final class Uris {
  private Uris() {}

  /** What {@code reference} means in the file {@code base}. The result may name no file. */
  public static String resolve(String base, String reference) {
    if (reference.indexOf(':') >= 0 || reference.startsWith("/")) {
      return reference;
    }
    if (reference.isEmpty()) {
      return base;
    }
    Deque<String> segments = new ArrayDeque<>();
    for (String segment :
        (base.substring(0, base.lastIndexOf('/') + 1) + decoded(reference)).split("/", -1)) {
      if (segment.equals("..") && !segments.isEmpty() && !segments.getLast().equals("..")) {
        segments.removeLast();
      } else if (!segment.equals(".")) {
        segments.addLast(segment);
      }
    }
    return String.join("/", segments);
  }

  /** The path without its percent escapes. */
  public static String decoded(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notAnEscape) {
      return path;
    }
  }
}
