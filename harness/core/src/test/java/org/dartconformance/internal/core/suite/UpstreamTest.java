package org.dartconformance.internal.core.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dartconformance.internal.core.model.Dispute;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.core.text.CaseText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpstreamTest {
  private static final String CASE = "cases:\n- id: a\n  source: x\n  expect: {stdout: x}\n";

  @TempDir Path folder;

  private Suite load(String cases) throws IOException {
    Files.writeString(folder.resolve("cases.yaml"), cases);
    return Suite.load(Home.locate(), List.of(folder));
  }

  @Test
  void aTwinSharesTheDisputeAndAnUnderEntryHasItsOwn() throws IOException {
    List<TestCase> cases =
        load(CASE
                + """
                  bugs: [dart-lang/sdk#61953, some-one/tree.sitter_dart#7]
                  disputed: {text: Undecided., url: 'https://example.org/1'}
                  desugared: y
                  under:
                    variance: {stdout: x, bugs: dart-lang/sdk#3}
                """)
            .cases();
    TestCase base = cases.get(0);
    assertThat(base.disputed()).isEqualTo(new Dispute("Undecided.", "https://example.org/1"));
    assertThat(base.twin().disputed()).isEqualTo(base.disputed());
    assertThat(CaseText.upstream(base))
        .contains("sdk#61953, some-one/tree.sitter_dart#7", "Undecided.", "https://example.org/1");
    assertThat(cases.get(1).disputed()).isNull();
    assertThat(cases.get(1).bugs()).containsExactly("dart-lang/sdk#3");
    TestCase stored = Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(base), TestCase.class);
    assertThat(stored.bugs()).isEqualTo(base.bugs());
    assertThat(stored.disputed()).isEqualTo(base.disputed());
  }

  @Test
  void aRuleShowsItsAddress() throws IOException {
    Files.writeString(
        folder.resolve("feature.yaml"),
        "{title: t, summary: s, rules: [{id: r, text: So., url: 'https://example.org/s#r'}]}");
    Suite suite = load(CASE + "  rules: r\n");
    assertThat(CaseText.rules(suite.cases().get(0), suite.vocabulary().features()))
        .isEqualTo("rule r: So.\n  https://example.org/s#r\n");
  }

  @Test
  void aMisnamedFeatureFileIsRecognised() throws IOException {
    Files.writeString(folder.resolve("feature.yml"), "{title: t, summary: s, rules: []}");
    assertThatThrownBy(() -> load(CASE))
        .hasMessageContaining(
            "feature.yml:1: a feature's description must be named exactly feature.yaml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bugs: 61953|must be OWNER/REPOSITORY#NUMBER",
        "bugs: a/..#1|must be OWNER/REPOSITORY#NUMBER",
        "disputed: true|must be a map with",
        "disputed: {text: t}|url' is missing",
        "disputed: {text: \" \", url: \"https://example.org\"}|is blank",
        "disputed: {text: t, url: \"javascript:x\"}|must start with https://"
      })
  void refusesMalformedKeys(String line, String cause) {
    assertThatThrownBy(() -> load(CASE + "  " + line + "\n"))
        .hasMessageContaining("cases.yaml:5: ")
        .hasMessageContaining(cause);
  }
}
