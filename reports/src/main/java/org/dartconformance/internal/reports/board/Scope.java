package org.dartconformance.internal.reports.board;

import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.input.Names;
import org.jspecify.annotations.Nullable;

/** The two parts of the suite that are scored apart. */
public enum Scope {
  SHIPPED(
      "Shipped language",
      "Cases that need only what Dart has released. Where a feature is just a proposal, these show"
          + " what happens without it."),
  PROPOSED(
      "Proposals and alternatives",
      "Cases that need a design which Dart has not released. Lacking one is no fault.");

  private final String title;
  private final String meaning;

  Scope(String title, String meaning) {
    this.title = title;
    this.meaning = meaning;
  }

  /** Without its case, only an id's {@code @flag} tells that a result is of another design. */
  static Scope of(String id, @Nullable TestCase testCase) {
    boolean proposal = testCase == null ? id.contains("@") : testCase.proposal();
    return proposal ? PROPOSED : SHIPPED;
  }

  public String title() {
    return title;
  }

  public String meaning() {
    return meaning;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
