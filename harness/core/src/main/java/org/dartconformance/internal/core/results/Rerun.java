package org.dartconformance.internal.core.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.input.CommandName;
import org.jspecify.annotations.Nullable;

/** The command that runs one case again. */
public final class Rerun {

  private Rerun() {}

  /** A POSIX shell command for this result of this run. */
  public static String command(Results results, CaseResult result) {
    Results.Run run = results.run();
    String file = results.gate() == null ? null : results.gate().expectations();
    String usual = "expectations/" + results.implementation().name() + ".yaml";
    return command(
        run == null ? results.implementation().name() : run.impl(),
        run != null && run.forced(),
        usual.equals(file) ? null : file,
        results.features(),
        result);
  }

  /** The same while the run is under way; {@code expectations} is null for the default file. */
  public static String command(
      String impl,
      boolean forced,
      @Nullable String expectations,
      List<Feature> features,
      CaseResult result) {
    String id = TestCase.withoutTwin(result.id());
    List<String> words = new ArrayList<>(List.of("run", "--impl", impl, "--filter", id));
    if (expectations != null) {
      words.addAll(List.of("--expectations", expectations));
    }
    if (forced) {
      words.add("--force");
    }
    TestCase testCase = result.testCase();
    if (testCase != null && !inSuite(testCase, features)) {
      words.add((testCase.file().startsWith("-") ? "./" : "") + testCase.file());
    }
    return CommandName.get()
        + " "
        + words.stream().map(Rerun::quote).collect(Collectors.joining(" "));
  }

  private static boolean inSuite(TestCase testCase, List<Feature> features) {
    return testCase.file().startsWith("cases/" + testCase.feature() + "/")
        && features.stream().anyMatch(feature -> feature.id().equals(testCase.feature()));
  }

  /** The word as a POSIX shell reads it back unchanged. */
  public static String quote(String word) {
    return CommandName.quote(word);
  }
}
