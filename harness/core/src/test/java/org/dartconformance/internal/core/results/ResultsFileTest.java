package org.dartconformance.internal.core.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dartconformance.internal.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ResultsFileTest {
  private static final String HEAD =
      "{'format': 1, 'implementation': {'name': 'n', 'version': '1', 'level': 'run'}, 'results': ";
  private static final String RESULT =
      "{'id': 'f/a', 'feature': 'f', 'outcome': 'fail', 'mismatches': [{'type': 'wrong-output'}]}";

  @TempDir Path folder;

  private Results read(String json) throws IOException {
    return ResultsFile.read(Files.writeString(folder.resolve("r.json"), json.replace('\'', '"')));
  }

  @Test
  void theContractsKeysAreEnoughAndLaterOnesAreIgnored() throws IOException {
    Results results = read(HEAD + "[" + RESULT + "], 'later': 1}");

    assertThat(results.finished()).isTrue();
    assertThat(results.results().get(0).mismatchTypes())
        .containsExactly(Mismatch.Type.WRONG_OUTPUT);
  }

  static Stream<Arguments> unfit() {
    return Stream.of(
        Arguments.of(HEAD + "[{'id': 'f", "truncated"),
        Arguments.of(HEAD + "[" + RESULT, "truncated"),
        Arguments.of("<html>", "not JSON"),
        Arguments.of("", "not a results file"),
        Arguments.of("{'name': 'x'}", "it lacks format, implementation, results"),
        Arguments.of("{'format': 2, 'results': 7}", "format 2 is newer"),
        Arguments.of(HEAD + "[{'id': 'a', 'feature': 'f'}]}", ".results[0].outcome is missing"),
        Arguments.of(
            HEAD + "[" + RESULT.replace("fail", "great") + "]}",
            "$.results[0].outcome has a wrong"),
        Arguments.of(HEAD + "[null]}", "not a results file"),
        Arguments.of(HEAD + "[" + RESULT + "," + RESULT + "]}", "two results for 'f/a'"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("unfit")
  void anUnfitFileIsNamedWithItsCause(String json, String cause) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("r.json", cause);
  }
}
