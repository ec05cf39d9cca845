package org.dartconformance.internal.reports.board;

/**
 * A tally as a report shows it.
 *
 * @param side "accepts" or "rejects"; empty if it is the run's only score
 * @param text such as "40/42" or "rejects 3/26"
 */
public record Figure(String side, Tally tally, String text) {
  static Figure of(String side, Tally tally) {
    return new Figure(side, tally, (side + " " + tally.fraction()).strip());
  }
}
