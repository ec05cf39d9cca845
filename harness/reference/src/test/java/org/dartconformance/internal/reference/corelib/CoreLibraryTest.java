package org.dartconformance.internal.reference.corelib;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.internal.reference.ReferenceAdapter;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each line of the tables is {@code expression ==> text}, with the text that Dart 3.7 prints.
 * {@code OneLineProgramsIT} confirms that.
 */
class CoreLibraryTest {
  private static final String ARROW = " ==> ";

  private static final Implementation REFERENCE =
      new ReferenceAdapter()
          .start(new Settings(Duration.ofMinutes(2), 1, Isolation.BATCH, Set.of()));

  @AfterAll
  static void close() {
    REFERENCE.close();
  }

  static List<String> rows() throws IOException {
    List<String> rows = new ArrayList<>();
    for (String table :
        List.of("numbers", "strings", "iterables", "errors", "formats", "bytes", "regexps")) {
      rows.addAll(resource(table + ".txt").lines().toList());
    }
    return rows;
  }

  private static String resource(String name) throws IOException {
    try (InputStream stream = CoreLibraryTest.class.getResourceAsStream(name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @ParameterizedTest
  @MethodSource("rows")
  void printsWhatTheVmPrints(String row) throws Exception {
    int arrow = row.indexOf(ARROW);

    assertThat(run(resource("program.dart.in").formatted(row.substring(0, arrow))))
        .isEqualTo(
            new Observation.Ran(List.of(), row.substring(arrow + ARROW.length()) + "\n", null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      dart:io | import 'dart:io'; void main() {}
      Uri.base | void main() { Uri.base; }
      Normalising | void main() { Uri.parse('A://b/../c'); }
      LinkedList | import 'dart:collection'; LinkedList? list; void main() {}
      movePrevious | void main() { 'a'.runes.iterator.movePrevious(); }
      Converter.bind | import 'dart:convert'; void main() { Stream.value('1').transform(json.decoder); }
      Int32List | import 'dart:typed_data'; void main() { Int32List(1); }
      Script=Greek | void main() { RegExp(r'\\p{Script=Greek}', unicode: true); }
      U+531 | void main() { RegExp('\\u0561', caseSensitive: false).hasMatch('\\u0531'); }
      nested groups | void main() { RegExp('(' * 300 + ')' * 300); }
      BigInt | void main() { BigInt.two.pow(1 << 30); }
      """)
  void whatIsLeftOutIsUnsupportedByName(String name, String source) throws Exception {
    assertThat(run(source))
        .isInstanceOfSatisfying(
            Observation.Unsupported.class,
            unsupported -> assertThat(unsupported.reason()).contains(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      invalid-directive | import 'dart:nothing'; void main() {}
      undefined-member | void main() { [1].sorted(); }
      undefined-name | LinkedList? list; void main() {}
      undefined-name | void main() { noElement(); }
      """)
  void whatNoDartHasIsAnError(String kind, String source) throws Exception {
    assertThat(run(source))
        .isInstanceOfSatisfying(
            Observation.Analysed.class,
            analysed ->
                assertThat(analysed.diagnostics())
                    .extracting(Diagnostic::kind)
                    .containsExactly(kind));
  }

  private static Observation run(String source) throws Exception {
    return REFERENCE.observe(new Program(source, Map.of(), Set.of()));
  }
}
