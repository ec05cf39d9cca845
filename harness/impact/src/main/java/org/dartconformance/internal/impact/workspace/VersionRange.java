package org.dartconformance.internal.impact.workspace;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A version constraint of pub, such as {@code ^1.2.0} or {@code >=2.12.0 <4.0.0}.
 *
 * @param limit the first version that is too new
 */
record VersionRange(@Nullable Version lowest, @Nullable Version limit) {
  static final VersionRange ANY = new VersionRange(null, null);

  private static final Pattern BOUND =
      Pattern.compile("\\s*(\\^|[<>]=?)?\\s*(" + Version.SYNTAX + ")\\s*");

  /** Null if the text is no constraint. */
  static @Nullable VersionRange parse(String text) {
    if (text.strip().equals("any")) {
      return ANY;
    }
    Version lowest = null;
    Version limit = null;
    Matcher bound = BOUND.matcher(text);
    do {
      if (!bound.lookingAt()) {
        return null;
      }
      String operator = Objects.toString(bound.group(1), "");
      Version version = Objects.requireNonNull(Version.parse(bound.group(2)));
      if (!operator.startsWith("<")) {
        lowest = version;
      }
      limit =
          switch (operator) {
            case "^" -> version.nextBreaking();
            case "<" -> version;
            case "<=", "" -> new Version(version.major(), version.minor(), version.patch() + 1);
            default -> limit;
          };
      bound.region(bound.end(), text.length());
    } while (bound.regionStart() < text.length());
    return new VersionRange(lowest, limit);
  }

  /** Whether this version should have all that code written for the range may use. */
  boolean isServedBy(Version version) {
    boolean isTooOld = lowest != null && version.compareTo(lowest) < 0;
    // A checkout is often a little ahead of a pinned version, which breaks nothing.
    boolean hasBroken =
        limit != null
            && version.compareTo(limit) >= 0
            && (lowest == null || version.compareTo(lowest.nextBreaking()) >= 0);
    return !isTooOld && !hasBroken;
  }
}
