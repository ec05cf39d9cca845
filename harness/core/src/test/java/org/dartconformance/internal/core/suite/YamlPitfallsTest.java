package org.dartconformance.internal.core.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.dartconformance.internal.core.Fixtures;
import org.dartconformance.internal.input.Faults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the rows, ~ stands for a line end. */
class YamlPitfallsTest {
  @TempDir Path root;

  /** The emoji takes two chars, which must not shift the places that follow it. */
  private List<String> warnings(String keys) {
    String body =
        keys.replace("~", "\n")
            + (keys.contains("source:") ? "" : "\nsource: a")
            + (keys.contains("expect:") ? "" : "\nexpect: {stdout: x}");
    return new Fixtures(root).suite("- id: a\n  title: 😀😀\n" + body.indent(2)).warningLines();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          `source: >~  a~  b`                          ; 4: warning: 'source' is a > block; write | in place of >
          `source: >-~  a~~  b`                        ; 4: warning: 'source' is a > block; write |
          `source:~  a~  b`                            ; 4: warning: 'source' spans several lines; | block
          `source: 'a~  b'`                            ; 'source' spans several lines; | block
          `source: "a~  b"`                            ; 'source' spans several lines; | block
          `source: print('a  # b')`                    ; 'source' ends before ' #'; quotes
          `files:~  l.dart: >~    a~    b`             ; 5: warning: 'l.dart' is a > block; write |
          `desugared: >~  a~  b`                       ; 'desugared' is a > block; write |
          `source: a~desugared:~  source: f(a, #b)`     ; 'source' ends before ' #'; quotes
          `expect:~  stdout: item #1`                  ; 5: warning: 'stdout' ends before ' #'; quotes
          `expect:~  stdout: item # 1`                 ; 'stdout' ends before ' #'; quotes
          `expect:~  stdout: item   #1`                ; 'stdout' ends before ' #'; quotes
          `expect:~  stdout: >`                        ; 'stdout' is a > block; write |
          `expect:~  stdout: &b c`                     ; 'stdout' loses its '&b'; quotes
          `expect:~  completes: true~  prints: #1`     ; 'prints' ends before ' #'; quotes
          `expect:~  prints:~  - a #1`                 ; an item of 'prints' ends before; quotes
          `expect:~  throws:~    type: E~    message: no #1` ; 'message' ends before ' #'; quotes
          `expect:~  diagnostics:~    at: a #b`        ; 'at' ends before ' #'; quotes
          `under:~  new:~    stdout: item #1`          ; 'stdout' ends before ' #'; quotes
          """)
  void warnsWithTheMend(String keys, String cause, String mend) {
    assertThat(warnings(keys)).singleElement().asString().contains("topic.yaml:", cause, mend);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source: | #note~  a #b~  c",
        "source: >~  one line",
        "source: 'a #b' #note",
        "source: a  # a comment",
        "source: a#b~# a comment",
        "source: \"a\\n\\~  b\"",
        "source: 'a~~  b'",
        "source: &same a~desugared: *same",
        "no-twin: >~  Prose may~  be folded."
      })
  void saysNothingOfWhatIsMeant(String keys) {
    assertThat(warnings(keys)).isEmpty();
  }

  @Test
  void aFaultComesWithTheWarningThatMayExplainIt() {
    assertThatThrownBy(() -> warnings("source: >~  a~  b~  c~expect: {diagnostics: {line: 3}}"))
        .hasMessageContaining("line 3 is not in main.dart")
        .hasMessageContaining("write | in place of >");
  }

  @Test
  void inTheSuitesOwnFilesItIsAFault() {
    warnings("rules: first-rule~source: >~  a~  b");
    Faults faults = new Faults();
    Suite.check(new Fixtures(root).home(), List.of(), faults);
    assertThatThrownBy(faults::throwIfAny)
        .hasMessageContaining("topic.yaml:5: 'source' is a > block");
  }
}
