package org.dartconformance.internal.reference.source;

import java.util.List;

/** A flag of the suite: a proposal with all its answers, or the name of a shipped feature. */
public final class Flag {
  private final String id;
  private final List<Design> designs;

  private final boolean appliesToEveryVersion;

  private Flag(String id, List<Design> designs, boolean appliesToEveryVersion) {
    this.appliesToEveryVersion = appliesToEveryVersion;
    this.id = id;
    this.designs = designs;
  }

  public static Flag proposal(String id, Design... designs) {
    return new Flag(id, List.of(designs), false);
  }

  /** A way of running programs, which applies whatever language version a file declares. */
  public static Flag mode(String id, Design design) {
    return new Flag(id, List.of(design), true);
  }

  /** A flag that a case may name although the language version decides. */
  public static Flag shipped(ShippedFeature feature) {
    return new Flag(feature.id(), List.of(), false);
  }

  /** The flag's name in case files. */
  public String id() {
    return id;
  }

  boolean appliesToEveryVersion() {
    return appliesToEveryVersion;
  }

  List<Design> designs() {
    return designs;
  }

  @Override
  public String toString() {
    return id;
  }
}
