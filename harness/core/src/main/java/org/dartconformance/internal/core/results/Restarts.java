package org.dartconformance.internal.core.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dartconformance.api.Restart;
import org.jspecify.annotations.Nullable;

/**
 * A run's restarts that had the same reason.
 *
 * @param exitCode null if the adapter had to end the process
 * @param stderr that of the first one that wrote any
 * @param explained whether a case was given the crash or timeout, and so is gated on it
 */
public record Restarts(
    int count,
    String reason,
    @Nullable Integer exitCode,
    @Nullable String stderr,
    boolean explained) {
  private static final int MOST_SHOWN = 5;

  /** Groups what an implementation reported. */
  public static List<Restarts> of(List<Restart> reported) {
    return sum(reported.stream().map(Restarts::one).toList());
  }

  private static Restarts one(Restart restart) {
    String stderr = restart.stderr().isBlank() ? null : restart.stderr().stripTrailing();
    return new Restarts(1, restart.reason(), restart.exitCode(), stderr, restart.explained());
  }

  /** Adds up the groups with one reason. The unexplained come first, then the most frequent. */
  public static List<Restarts> sum(List<Restarts> groups) {
    Map<Restarts, Restarts> sums = new LinkedHashMap<>();
    for (Restarts group : groups) {
      Restarts key = new Restarts(0, group.reason, group.exitCode, null, group.explained);
      sums.merge(key, group, Restarts::plus);
    }
    return sums.values().stream()
        .sorted(Comparator.comparing(Restarts::explained).thenComparing(group -> -group.count))
        .toList();
  }

  private Restarts plus(Restarts other) {
    return new Restarts(
        count + other.count, reason, exitCode, stderr == null ? other.stderr : stderr, explained);
  }

  /** How many restarts the groups stand for. */
  public static int total(List<Restarts> groups) {
    return groups.stream().mapToInt(Restarts::count).sum();
  }

  private static List<Restarts> unexplained(List<Restarts> groups) {
    return groups.stream().filter(group -> !group.explained).toList();
  }

  /** What fails the gate under {@code --fail-on-restart}: restarts that no verdict shows. */
  public static Optional<Difference> difference(String implementation, List<Restarts> groups) {
    List<Restarts> unexplained = unexplained(groups);
    return unexplained.stream()
        .findFirst()
        .map(
            first ->
                new Difference(
                    implementation,
                    Difference.Type.RESTARTED,
                    counted(total(unexplained)) + " that no case explains: " + first.reason));
  }

  /** The counts with their reasons, and stderr where no case shows it. Empty if there are none. */
  public static String text(List<Restarts> groups) {
    if (groups.isEmpty()) {
      return "";
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        counted(total(groups))
            + ", "
            + total(unexplained(groups))
            + " not explained by a case's crash or timeout:");
    for (Restarts group : groups.subList(0, Math.min(MOST_SHOWN, groups.size()))) {
      lines.add(
          "  " + group.count + " x " + group.reason + (group.explained ? " (explained)" : ""));
      if (group.stderr != null && !group.explained) {
        group.stderr.lines().forEach(line -> lines.add("    stderr: " + line));
      }
    }
    if (groups.size() > MOST_SHOWN) {
      lines.add("  Further reasons are in " + ResultsFile.NAME + ".");
    }
    return String.join("\n", lines) + "\n";
  }

  private static String counted(int count) {
    return count + (count == 1 ? " restart" : " restarts");
  }
}
