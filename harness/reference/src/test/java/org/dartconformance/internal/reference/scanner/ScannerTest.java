package org.dartconformance.internal.reference.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.SourceFile;
import org.junit.jupiter.api.Test;

class ScannerTest {
  private final Problems problems = new Problems();

  private Scanner scanner(String text) {
    return new Scanner(problems.in(new SourceFile("main.dart", text)));
  }

  @Test
  void takesTheLongestPunctuationButLeavesAngleBracketsApart() {
    assertThat(scanner("a?..b...?c~/=d>>=1..e").scan())
        .extracting(Token::text)
        .containsExactly(
            "a", "?..", "b", "...?", "c", "~/=", "d", ">", ">", "=", "1", "..", "e", "");
  }

  @Test
  void skipsAByteOrderMarkAScriptTagAndNestedComments() {
    assertThat(scanner("\uFEFF#!dart\n/* /* */ */ a // b").scan())
        .extracting(Token::text)
        .containsExactly("a", "");
    assertThat(problems.diagnostics()).isEmpty();
  }

  @Test
  void givesBothInterpolationsOneForm() {
    assertThat(scanner("'a$b${c}'").scan())
        .extracting(Token::text)
        .containsExactly("'", "a", "${", "b", "}", "${", "c", "}", "'", "");
  }

  @Test
  void matchesBracketsAroundOneThatIsNeverClosed() {
    assertThat(scanner("{ ( [ ] }").scan())
        .extracting(Token::closer)
        .containsExactly(4, -1, 3, -1, -1, -1);
    assertThat(problems.diagnostics()).extracting(Diagnostic::column).containsExactly(3);
  }

  @Test
  void countsEveryKindOfLineBreakOnce() {
    scanner("a\r\nb\rc\n  é").scan();

    assertThat(problems.diagnostics())
        .extracting(error -> error.line() + ":" + error.column())
        .containsExactly("4:3");
  }

  @Test
  void readsOnlyTheFirstVersionCommentBeforeTheCode() {
    assertThat(versionOf("/// @dart=2.14\n//@dart = 3.9 \n// @dart=3.1\n"))
        .isEqualTo(new LanguageVersion(3, 9));
    assertThat(versionOf("/* // @dart=3.9\n*/ // @dart=3.9.1\nlibrary;\n// @dart=3.9")).isNull();
  }

  private LanguageVersion versionOf(String text) {
    Scanner scanner = scanner(text);
    scanner.scan();
    return scanner.version() == null ? null : scanner.version().version();
  }
}
