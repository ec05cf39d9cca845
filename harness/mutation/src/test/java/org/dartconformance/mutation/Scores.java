package org.dartconformance.mutation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.pitest.mutationtest.DetectionStatus;
import org.pitest.util.Glob;

/** Prints PIT's results by feature, and fails if the cases kill too few mutants. */
public final class Scores {
  private static final int REQUIRED_PERCENT = 90;

  private record Mutant(String className, DetectionStatus status) {
    /** Reads a line of PIT's CSV: file, class, mutator, method, line, status, killing test. */
    static Mutant parse(String line) {
      String[] fields = line.split(",");
      return new Mutant(fields[1], DetectionStatus.valueOf(fields[5]));
    }

    /** A mutant that does not load, or that breaks PIT itself, is no merit of the cases. */
    boolean isKilled() {
      return status == DetectionStatus.KILLED || status == DetectionStatus.TIMED_OUT;
    }
  }

  private final List<Mutant> mutants;

  Scores(List<String> csv) {
    mutants = csv.stream().map(Mutant::parse).toList();
  }

  /** Takes PIT's CSV file, then {@code FEATURE=GLOB,GLOB...} for each row. */
  public static void main(String[] args) throws IOException {
    Scores scores = new Scores(Files.readAllLines(Path.of(args[0])));
    System.out.print(scores.table(List.of(args).subList(1, args.length)));
    if (!scores.suffice()) {
      throw new IllegalStateException(
          "The cases kill fewer than " + REQUIRED_PERCENT + "% of the mutants.");
    }
  }

  /** A Markdown table, in which a class counts for the first feature that matches it. */
  String table(List<String> features) {
    StringBuilder table = new StringBuilder();
    table.append("| Feature | Mutants | Killed | Survived | Not reached | Share killed |\n");
    table.append("|---|--:|--:|--:|--:|--:|\n");
    List<Mutant> left = new ArrayList<>(mutants);
    for (String feature : features) {
      String[] nameAndGlobs = feature.split("=", 2);
      Predicate<Mutant> belongs = inAnyOf(nameAndGlobs[1].split(","));
      table.append(row(nameAndGlobs[0], left.stream().filter(belongs).toList()));
      left.removeIf(belongs);
    }
    return table.append(row("**Total**", mutants)).toString();
  }

  boolean suffice() {
    return !mutants.isEmpty()
        && 100 * count(mutants, Mutant::isKilled) >= (long) REQUIRED_PERCENT * mutants.size();
  }

  private static Predicate<Mutant> inAnyOf(String[] globs) {
    List<Glob> patterns = List.of(globs).stream().map(Glob::new).toList();
    return mutant -> patterns.stream().anyMatch(glob -> glob.test(mutant.className()));
  }

  private static String row(String name, List<Mutant> mutants) {
    if (mutants.isEmpty()) {
      return "";
    }
    long killed = count(mutants, Mutant::isKilled);
    return String.format(
        Locale.ROOT,
        "| %s | %d | %d | %d | %d | %.1f%% |\n",
        name,
        mutants.size(),
        killed,
        count(mutants, mutant -> mutant.status() == DetectionStatus.SURVIVED),
        count(mutants, mutant -> mutant.status() == DetectionStatus.NO_COVERAGE),
        100.0 * killed / mutants.size());
  }

  private static long count(List<Mutant> mutants, Predicate<Mutant> test) {
    return mutants.stream().filter(test).count();
  }
}
