package org.dartconformance.internal.reference.inference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.dartconformance.internal.reference.MarkedRow;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Corners of the language, on which the reference has to give the verdict of Dart 3.7. */
class OneLineProgramsTest {
  static List<String> accepted() throws IOException {
    return programsIn("accepted.txt");
  }

  static List<String> rejected() throws IOException {
    return programsIn("rejected.txt");
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void accepts(String line) {
    assertThat(errorKinds(line)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("rejected")
  void rejects(String line) {
    MarkedRow row = MarkedRow.parse(line);
    row.assertIsFirstOf(Errors.in(program(row.code())));
  }

  @Test
  void armsThatAreSkippedAfterASyntaxErrorAreNotMissed() {
    assertThat(errorKinds("f(bool b) => switch (b) { true => 1 var false => 0 };"))
        .containsOnly("syntax");
  }

  @Test
  void aClassThatMayOweAnUnmodelledMemberIsUnsupported() {
    String members =
        " Converter<int, int> { int convert(int i) => i; bind(s) => s;"
            + " cast<A, B>() => throw 0; fuse<T>(c) => throw 0; }";
    assertThat(errorKinds("import 'dart:convert'; class C extends" + members)).isEmpty();
    assertThatThrownBy(() -> errorKinds("import 'dart:convert'; class C implements" + members))
        .isInstanceOf(UnsupportedConstruct.class)
        .hasMessageContaining("Converter");
  }

  private static List<String> errorKinds(String line) {
    return Errors.kindsIn(program(line));
  }

  private static String program(String line) {
    String main = line.contains("main(") ? "" : "\nvoid main() {}";
    return "// @dart=3.7\nimport 'dart:async';\n" + line + main;
  }

  private static List<String> programsIn(String resource) throws IOException {
    try (InputStream in = OneLineProgramsTest.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("//"))
          .toList();
    }
  }
}
