package org.dartconformance.acceptance.regexp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dartconformance.acceptance.regexp.PatternGenerator.Sample;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Emulation;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.internal.adapters.process.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The reference matches generated patterns as Dart 3.7 and Node do. Takes {@code -Dregexp.seed} and
 * {@code -Dregexp.patterns}.
 */
class RegExpIT {
  private static final int PATTERNS_IN_A_PROGRAM = 4000;

  /** Dart, unlike ECMAScript, may refuse a quantifier after {@code (?:(?<=a))}. */
  private static final Pattern GROUPED_LOOKAROUND = Pattern.compile("\\(\\?:\\(\\?<?[=!]");

  private static final String DART =
      """
      void show(String pattern, String flags, List<String> inputs) {
        try {
          final regExp = RegExp(pattern, caseSensitive: !flags.contains('i'),
              multiLine: flags.contains('m'), dotAll: flags.contains('s'), unicode: flags.contains('u'));
          String text(Match match) => [
            match.start,
            for (var i = 0; i <= match.groupCount; i++) match[i]?.codeUnits.join('.') ?? '-',
          ].join(',');
          print(inputs.map((input) => regExp.allMatches(input).map(text).join(' ')).join(';'));
        } on FormatException catch (error) {
          print('invalid: ${error.message}');
        }
      }
      void main() {
      %s}
      """;

  private static final String JAVASCRIPT =
      """
      function show(pattern, flags, inputs) {
        try {
          const regExp = new RegExp(pattern, flags + 'g');
          const units = (group) => group?.split('').map((unit) => unit.charCodeAt(0)).join('.') ?? '-';
          const text = (match) => [match.index, ...match.map(units)].join(',');
          console.log(inputs.map((input) => [...input.matchAll(regExp)].map(text).join(' ')).join(';'));
        } catch (error) {
          console.log('invalid');
        }
      }
      %s
      """;

  @TempDir private Path folder;

  private interface Engine {
    /** One line for each call of {@code show}. */
    List<String> run(String calls) throws Exception;
  }

  @Test
  void dartAgrees() throws Exception {
    Installed.require("dart-3.7");
    assertAgreement(
        calls -> exec("reference", calls), calls -> exec("dart-3.7", calls), sample -> true);
  }

  @Test
  void nodeAgrees() throws Exception {
    Installed.require(Tool.onPath("node").isPresent(), "node is not on the PATH");
    assertAgreement(
        calls -> exec("reference", calls).stream().map(line -> line.replaceAll(":.*", "")).toList(),
        this::node,
        sample -> !GROUPED_LOOKAROUND.matcher(sample.pattern()).find());
  }

  private static void assertAgreement(Engine reference, Engine other, Predicate<Sample> wanted)
      throws Exception {
    PatternGenerator generator = new PatternGenerator(Long.getLong("regexp.seed", 1));
    List<String> differences = new ArrayList<>();
    int wantedCount = Integer.getInteger("regexp.patterns", PATTERNS_IN_A_PROGRAM);
    int patterns = Emulation.count("regular expressions", wantedCount, 300);
    for (int left = patterns; left > 0; left -= PATTERNS_IN_A_PROGRAM) {
      List<String> calls =
          Stream.generate(generator::next)
              .filter(wanted)
              .limit(Math.min(left, PATTERNS_IN_A_PROGRAM))
              .map(RegExpIT::call)
              .toList();
      List<String> ours = reference.run(String.join("\n", calls));
      List<String> theirs = other.run(String.join("\n", calls));
      assertThat(List.of(ours.size(), theirs.size())).containsOnly(calls.size());
      for (int i = 0; i < calls.size(); i++) {
        if (!ours.get(i).equals(theirs.get(i))) {
          differences.add(calls.get(i) + " gives " + ours.get(i) + " and not " + theirs.get(i));
        }
      }
    }
    differences.forEach(System.out::println);
    assertThat(differences).isEmpty();
  }

  private static String call(Sample sample) {
    String inputs = sample.inputs().stream().map(RegExpIT::literal).collect(joining(", "));
    return "show(%s, '%s', [%s]);".formatted(literal(sample.pattern()), sample.flags(), inputs);
  }

  /** A string literal of both languages. */
  private static String literal(String text) {
    return text.chars()
        .mapToObj(
            unit ->
                unit == '\\' || unit == '$'
                    ? "\\" + (char) unit
                    : unit < ' ' || unit > '~' ? "\\u%04X".formatted(unit) : "" + (char) unit)
        .collect(joining("", "'", "'"));
  }

  private List<String> exec(String implementation, String calls) throws Exception {
    Path file = Files.writeString(folder.resolve("main.dart"), DART.formatted(calls));
    Conform run = Conform.call("exec", file, "--impl", implementation, "--timeout", 300);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out().lines().toList();
  }

  private List<String> node(String calls) throws Exception {
    Path file = Files.writeString(folder.resolve("main.js"), JAVASCRIPT.formatted(calls));
    return Conform.finish(new ProcessBuilder("node", file.toString())).out().lines().toList();
  }
}
