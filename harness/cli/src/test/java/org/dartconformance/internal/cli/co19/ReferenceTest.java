package org.dartconformance.internal.cli.co19;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReferenceTest {
  private static List<String> uris(String source) {
    return Reference.findAll(Tokens.of(source)).stream().map(Reference::uri).toList();
  }

  @Test
  void findsEveryFormOfDirective() {
    String source =
        """
        import r'raw.dart' as raw;
        export "ad" 'jacent.dart' show A;
        import 'plain.dart' if (dart.library.io == 'true') 'io.dart';
        part /* why not */ '''triple.dart''';
        part of 'owner.dart';
        part of named.library;
        void main() { if (true) 'no.dart'; }
        """;
    assertThat(uris(source))
        .containsExactly(
            "raw.dart", "adjacent.dart", "plain.dart", "io.dart", "triple.dart", "owner.dart");
  }

  @Test
  void ignoresCommentsAndStrings() {
    String source =
        """
        // import 'line.dart';
        /* /* nested */ import 'block.dart'; */
        var a = "\\" import 'escaped.dart';";
        var b = '${{1: '}'}[1]} import "interpolated.dart";';
        var c = r'\\'; import 'after-raw.dart';
        var d = 'unterminated
        import 'next-line.dart';
        """;
    assertThat(uris(source)).containsExactly("after-raw.dart", "next-line.dart");
  }

  @Test
  void survivesEndlessNesting() {
    assertThat(uris("import 'a.dart'; var x = " + "'${".repeat(100_000))).containsExactly("a.dart");
  }
}
