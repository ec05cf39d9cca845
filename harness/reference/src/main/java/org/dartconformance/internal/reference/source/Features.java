package org.dartconformance.internal.reference.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The language that one file is written in: a version, and the flags that are on. */
public final class Features {
  /** Today's language with no proposal, which the core library always keeps. */
  public static final Features SHIPPED = of(List.of(), List.of());

  private final LanguageVersion version;
  private final List<Flag> known;
  private final List<Flag> enabled;
  private final boolean flagsIgnoreVersion;

  private Features(
      LanguageVersion version, List<Flag> known, List<Flag> enabled, boolean flagsIgnoreVersion) {
    this.version = version;
    this.known = known;
    this.enabled = enabled;
    this.flagsIgnoreVersion = flagsIgnoreVersion;
  }

  /** The current version, with some of the known flags on. They answer in the order of known. */
  public static Features of(List<Flag> known, Collection<Flag> enabled) {
    return new Features(
        LanguageVersion.CURRENT, known, known.stream().filter(enabled::contains).toList(), false);
  }

  /** These features, with flags that stay on in a file of an older language version. */
  public Features withFlagsInOlderVersions() {
    return new Features(version, known, enabled, true);
  }

  /** The features of a file that declares a version. Proposals do not apply to an older one. */
  public Features atVersion(LanguageVersion declared) {
    boolean keepsFlags = flagsIgnoreVersion || !declared.isBefore(LanguageVersion.CURRENT);
    return new Features(
        declared,
        known,
        keepsFlags ? enabled : enabled.stream().filter(Flag::appliesToEveryVersion).toList(),
        flagsIgnoreVersion);
  }

  public LanguageVersion version() {
    return version;
  }

  public boolean has(ShippedFeature feature) {
    return !version.isBefore(feature.since());
  }

  /** The answers to a question from the flags that are on in this file. */
  public <D extends Design> List<D> designs(Class<D> question) {
    return answers(enabled, question);
  }

  /**
   * The answers from all flags, on or off. This suits a question that only a proposal's own syntax
   * raises, since that syntax may stand in another library, which has the flag on.
   */
  public <D extends Design> List<D> knownDesigns(Class<D> question) {
    return answers(known, question);
  }

  /** The first flag that gives this answer, on or off. */
  public @Nullable Flag flagWith(Design answer) {
    return known.stream().filter(flag -> flag.designs().contains(answer)).findFirst().orElse(null);
  }

  private static <D extends Design> List<D> answers(List<Flag> flags, Class<D> question) {
    List<D> answers = new ArrayList<>(0);
    for (Flag flag : flags) {
      for (Design design : flag.designs()) {
        if (question.isInstance(design)) {
          answers.add(question.cast(design));
        }
      }
    }
    return answers;
  }

  /** Whether a local declaration, type parameter or prefix of this name binds nothing. */
  public boolean isWildcard(String name) {
    return name.equals("_") && has(ShippedFeature.WILDCARD_VARIABLES);
  }
}
