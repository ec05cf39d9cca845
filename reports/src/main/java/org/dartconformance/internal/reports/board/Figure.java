package org.dartconformance.internal.reports.board;

/**
 * A tally as a report shows it.
 *
 * @param side "accepts" or "rejects"; empty if it is the run's only score
 */
public record Figure(String side, Tally tally) {
  /** Such as "40/42" or "rejects 3/26". */
  public String fraction() {
    return (side + " " + tally.fraction()).strip();
  }
}
