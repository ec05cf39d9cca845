package org.dartconformance.internal.fuzz.oracle;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.model.Flag;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.reference.CheckedReferenceAdapter;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.jspecify.annotations.Nullable;

/**
 * What an implementation can be held to.
 *
 * @param flags those that both it and the reference have
 * @param isReference whether it is the reference itself, in the checked mode
 */
public record Target(
    String name, Level level, Set<String> flags, LanguageVersion version, boolean isReference) {
  private static final LanguageVersion DART_3 = new LanguageVersion(3, 0);
  private static final Pattern VERSION = Pattern.compile("(?<![\\d.])(\\d{1,4})\\.(\\d{1,4})");

  /** The version is the one given, or else the one that the descriptor implies. */
  public static Target of(
      String name, Descriptor descriptor, Vocabulary vocabulary, @Nullable LanguageVersion given) {
    LanguageVersion version = given == null ? impliedVersion(descriptor, vocabulary) : given;
    Set<String> flags = new TreeSet<>(descriptor.flags());
    flags.retainAll(Designs.ids());
    flags.removeIf(
        flag -> since(vocabulary.flags().get(flag)).filter(version::isBefore).isPresent());
    return new Target(
        name,
        descriptor.level(),
        flags,
        version,
        name.equals(new CheckedReferenceAdapter().name()));
  }

  /** Validates a language version that the user gave. */
  public static LanguageVersion parseVersion(String text) {
    return versionIn(text)
        .filter(version -> version.toString().equals(text) && isCovered(version))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the language version must be from "
                        + DART_3
                        + " to "
                        + LanguageVersion.CURRENT
                        + ", such as 3.7, not '"
                        + text
                        + "'"));
  }

  /**
   * A Dart's own version is its language version. Another tool's is not, so it counts only if it
   * agrees with the shipped flags; otherwise the newest of those flags decides.
   */
  private static LanguageVersion impliedVersion(Descriptor descriptor, Vocabulary vocabulary) {
    LanguageVersion least = DART_3;
    Optional<LanguageVersion> stated =
        versionIn(descriptor.version())
            .filter(version -> version.major() == DART_3.major())
            .map(version -> isCovered(version) ? version : LanguageVersion.CURRENT);
    for (Flag flag : vocabulary.flags().values()) {
      LanguageVersion since = since(flag).filter(DART_3::isBefore).orElse(null);
      if (since != null) {
        boolean has = descriptor.flags().contains(flag.id());
        least = has && least.isBefore(since) ? since : least;
        stated = stated.filter(version -> has != version.isBefore(since));
      }
    }
    return stated.orElse(least);
  }

  /** The version that shipped a flag. */
  public static Optional<LanguageVersion> since(@Nullable Flag flag) {
    return Optional.ofNullable(flag).map(Flag::since).flatMap(Target::versionIn);
  }

  private static boolean isCovered(LanguageVersion version) {
    return !version.isBefore(DART_3) && !LanguageVersion.CURRENT.isBefore(version);
  }

  private static Optional<LanguageVersion> versionIn(String text) {
    Matcher found = VERSION.matcher(text);
    return found.find()
        ? Optional.of(
            new LanguageVersion(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))))
        : Optional.empty();
  }
}
