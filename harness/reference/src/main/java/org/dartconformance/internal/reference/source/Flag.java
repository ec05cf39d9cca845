package org.dartconformance.internal.reference.source;

import java.util.List;

/** A flag of the suite: a proposal with all its answers, or the name of a shipped feature. */
public final class Flag {
  private final String id;
  private final List<Design> designs;

  private Flag(String id, List<Design> designs) {
    this.id = id;
    this.designs = designs;
  }

  public static Flag proposal(String id, Design... designs) {
    return new Flag(id, List.of(designs));
  }

  /** A flag that a case may name although the language version decides. */
  public static Flag shipped(ShippedFeature feature) {
    return new Flag(feature.id(), List.of());
  }

  /** The flag's name in case files. */
  public String id() {
    return id;
  }

  List<Design> designs() {
    return designs;
  }

  @Override
  public String toString() {
    return id;
  }
}
