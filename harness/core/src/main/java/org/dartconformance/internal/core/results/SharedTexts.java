package org.dartconformance.internal.core.results;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dartconformance.internal.core.model.SharedText;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.input.BadInputException;

/**
 * The part of {@code results.json} that holds each file that cases share.
 *
 * @param sharedFiles the texts, by {@link SharedText#key}
 */
public record SharedTexts(Map<String, String> sharedFiles) {
  public static SharedTexts of(Stream<TestCase> cases) {
    Map<String, String> texts = new TreeMap<>();
    cases.forEach(
        each -> each.shared().forEach((path, key) -> texts.put(key, each.files().get(path))));
    return new SharedTexts(texts);
  }

  static Stream<TestCase> casesOf(Results run) {
    return run.results().stream()
        .flatMap(result -> result.andTwin().stream())
        .flatMap(result -> Stream.ofNullable(result.testCase()));
  }

  /** Gives the cases that were read from {@code file} their shared files back. */
  Results restore(Results run, String file) {
    sharedFiles.forEach(
        (key, text) -> {
          if (!SharedText.of(text).key().equals(key)) {
            throw new BadInputException(
                file, 0, "not a results file: the shared file " + key + " was changed");
          }
        });
    return run.withResults(run.results().stream().map(result -> restore(result, file)).toList());
  }

  private CaseResult restore(CaseResult result, String file) {
    CaseResult twin = result.twin();
    CaseResult restored = twin == null ? result : result.withTwin(restore(twin, file));
    TestCase testCase = result.testCase();
    if (testCase == null || testCase.shared().isEmpty()) {
      return restored;
    }
    Map<String, String> files = new TreeMap<>(testCase.files());
    testCase
        .shared()
        .forEach(
            (path, key) -> {
              String text = sharedFiles.get(key);
              if (text == null) {
                throw new BadInputException(
                    file,
                    0,
                    "not a results file: .sharedFiles lacks '"
                        + path
                        + "' of '"
                        + result.id()
                        + "'");
              }
              files.put(path, text);
            });
    return restored.withCase(testCase.withFiles(Collections.unmodifiableMap(files)));
  }
}
