package org.dartconformance.internal.reference.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The language that one file is written in: a version, and the flags that are on. */
public final class Features {
  /** Today's language with no proposal, which the core library always keeps. */
  public static final Features SHIPPED = of(List.of(), List.of());

  private final @Nullable LanguageVersion declaredVersion;
  private final List<Flag> known;
  private final List<Flag> enabled;
  private final boolean flagsIgnoreVersion;

  private Features(
      @Nullable LanguageVersion declaredVersion,
      List<Flag> known,
      List<Flag> enabled,
      boolean flagsIgnoreVersion) {
    this.declaredVersion = declaredVersion;
    this.known = known;
    this.enabled = enabled;
    this.flagsIgnoreVersion = flagsIgnoreVersion;
  }

  /** The current version, with some of the known flags on. They answer in the order of known. */
  public static Features of(List<Flag> known, Collection<Flag> enabled) {
    return new Features(null, known, known.stream().filter(enabled::contains).toList(), false);
  }

  /** These features, with flags that stay on in a file of an older language version. */
  public Features withFlagsInOlderVersions() {
    return new Features(declaredVersion, known, enabled, true);
  }

  /**
   * The features of a file that declares a version. Proposals do not apply to an old one.
   *
   * @throws UnsupportedConstruct if the version is newer than the reference's
   */
  public Features atVersion(LanguageVersion declared) {
    if (LanguageVersion.CURRENT.isBefore(declared)) {
      throw new UnsupportedConstruct("language version " + declared);
    }
    boolean keepsFlags =
        flagsIgnoreVersion || !declared.isBefore(LanguageVersion.FIRST_WITH_PROPOSALS);
    return new Features(
        declared,
        known,
        keepsFlags ? enabled : enabled.stream().filter(Flag::appliesToEveryVersion).toList(),
        flagsIgnoreVersion);
  }

  public LanguageVersion version() {
    return declaredVersion != null ? declaredVersion : LanguageVersion.CURRENT;
  }

  public boolean has(ShippedFeature feature) {
    return !version().isBefore(feature.since());
  }

  /**
   * Whether the file has the feature and asked for it, by its flag or by a language version. Only
   * then does the feature reject or reinterpret older code, so that a stored case with no version
   * keeps its verdict.
   */
  public boolean asksFor(ShippedFeature feature) {
    return has(feature)
        && (declaredVersion != null
            || enabled.stream().anyMatch(flag -> flag.id().equals(feature.id())));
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
