package org.dartconformance.internal.reference.source;

/** A version of the language, as in {@code // @dart=3.9}. */
public record LanguageVersion(int major, int minor) {
  /** The version that the reference implements. */
  public static final LanguageVersion CURRENT = new LanguageVersion(3, 13);

  /** The oldest version of a file that proposals apply to. */
  public static final LanguageVersion FIRST_WITH_PROPOSALS = new LanguageVersion(3, 10);

  /** The first version with null safety, which Dart 3 demands. */
  public static final LanguageVersion OLDEST = new LanguageVersion(2, 12);

  public boolean isBefore(LanguageVersion other) {
    return major != other.major ? major < other.major : minor < other.minor;
  }

  @Override
  public String toString() {
    return major + "." + minor;
  }
}
