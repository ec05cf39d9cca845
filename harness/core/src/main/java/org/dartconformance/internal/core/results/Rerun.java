package org.dartconformance.internal.core.results;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.TestCase;

/** The command that runs one case again. */
public final class Rerun {
  private static final Pattern SAFE_IN_SHELL = Pattern.compile("[\\w@%+=:,./-]+");

  private Rerun() {}

  /** A POSIX shell command for this result of this run. */
  public static String command(Results results, CaseResult result) {
    Results.Run run = results.run();
    return command(
        run == null ? results.implementation().name() : run.impl(),
        run != null && run.forced(),
        results.features(),
        result);
  }

  /** The same while the run is under way. */
  public static String command(
      String impl, boolean forced, List<Feature> features, CaseResult result) {
    String id = TestCase.withoutTwin(result.id());
    List<String> words =
        new ArrayList<>(List.of("./conform", "run", "--impl", impl, "--filter", id));
    if (forced) {
      words.add("--force");
    }
    TestCase testCase = result.testCase();
    if (testCase != null && !inSuite(testCase, features)) {
      words.add((testCase.file().startsWith("-") ? "./" : "") + testCase.file());
    }
    return words.stream().map(Rerun::quote).collect(Collectors.joining(" "));
  }

  private static boolean inSuite(TestCase testCase, List<Feature> features) {
    return testCase.file().startsWith("cases/" + testCase.feature() + "/")
        && features.stream().anyMatch(feature -> feature.id().equals(testCase.feature()));
  }

  /** The word as a POSIX shell reads it back unchanged. */
  public static String quote(String word) {
    return SAFE_IN_SHELL.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
