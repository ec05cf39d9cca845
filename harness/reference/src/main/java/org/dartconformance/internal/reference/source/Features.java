package org.dartconformance.internal.reference.source;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;

/** The language that one file is written in: a version, and the flags that are on. */
public final class Features {
  /** Today's language with no proposal, which the core library always keeps. */
  public static final Features SHIPPED = of(Set.of());

  private final LanguageVersion version;
  private final Set<Flag> flags;

  private Features(LanguageVersion version, Set<Flag> flags) {
    this.version = version;
    this.flags = flags;
  }

  /** The current version with these flags on. */
  public static Features of(Collection<Flag> flags) {
    Set<Flag> copy = EnumSet.noneOf(Flag.class);
    copy.addAll(flags);
    return new Features(LanguageVersion.CURRENT, copy);
  }

  /** The features of a file that declares a version. Proposals do not apply to an older one. */
  public Features atVersion(LanguageVersion declared) {
    return new Features(declared, declared.isBefore(LanguageVersion.CURRENT) ? Set.of() : flags);
  }

  public LanguageVersion version() {
    return version;
  }

  public boolean has(ShippedFeature feature) {
    return !version.isBefore(feature.since());
  }

  public boolean has(Flag flag) {
    return switch (flag) {
      case DOT_SHORTHANDS -> has(ShippedFeature.DOT_SHORTHANDS);
      case EXTENSION_TYPES -> has(ShippedFeature.EXTENSION_TYPES);
      default -> flags.contains(flag);
    };
  }

  /** Whether a local declaration, type parameter or prefix of this name binds nothing. */
  public boolean isWildcard(String name) {
    return name.equals("_") && has(ShippedFeature.WILDCARD_VARIABLES);
  }
}
