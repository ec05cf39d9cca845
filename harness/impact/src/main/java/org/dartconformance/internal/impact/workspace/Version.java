package org.dartconformance.internal.impact.workspace;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.jspecify.annotations.Nullable;

/** A version of a package or of Dart. Pre-release and build suffixes are ignored. */
record Version(int major, int minor, int patch) implements Comparable<Version> {
  static final String SYNTAX = "(\\d{1,9})\\.(\\d{1,9})(?:\\.(\\d{1,9}))?(?:[-+][\\w.+-]*)?";

  private static final Pattern PATTERN = Pattern.compile(SYNTAX);
  private static final Comparator<Version> ORDER =
      Comparator.comparingInt(Version::major)
          .thenComparingInt(Version::minor)
          .thenComparingInt(Version::patch);

  /** Null if the text is no version. */
  static @Nullable Version parse(String text) {
    Matcher parts = PATTERN.matcher(text.strip());
    if (!parts.matches()) {
      return null;
    }
    return new Version(
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
  }

  /** The first version that {@code ^} does not allow. */
  Version nextBreaking() {
    return major > 0 ? new Version(major + 1, 0, 0) : new Version(0, minor + 1, 0);
  }

  LanguageVersion language() {
    return new LanguageVersion(major, minor);
  }

  @Override
  public int compareTo(Version other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return major + "." + minor + "." + patch;
  }
}
