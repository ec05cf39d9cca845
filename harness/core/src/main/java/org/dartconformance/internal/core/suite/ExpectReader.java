package org.dartconformance.internal.core.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.model.ExpectedDiagnostic;
import org.dartconformance.internal.core.model.ExpectedDiagnostic.Place;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;

/** Reads what a case or an {@code under} entry expects, and finds its places in the program. */
final class ExpectReader {
  static final List<String> KEYS =
      List.of("stdout", "throws", "diagnostics", "prints", "completes");
  static final List<String> DIAGNOSTIC_KEYS =
      List.of("at", "line", "kind", "file", "severity", "optional");

  private final Sources sources;
  private final Set<String> kinds;

  ExpectReader(Sources sources, Set<String> kinds) {
    this.sources = sources;
    this.kinds = kinds;
  }

  Expect read(YamlMap map) {
    Expect expect =
        new Expect(
            map.optional("stdout").flatMap(YamlValue::exactText).orElse(null),
            map.optional("prints").map(YamlValue::exactTexts).orElse(List.of()),
            map.optional("throws").map(ExpectReader::thrown).orElse(null),
            map.items("diagnostics").stream().map(this::diagnostic).toList());
    boolean run = map.has("stdout") || expect.running() || map.truth("completes");
    if (!run && expect.diagnostics().isEmpty()) {
      map.fault("nothing is expected; 'expect' needs 'stdout', 'throws' or 'diagnostics'");
    } else if (run && expect.negative()) {
      map.fault(
          "contradictory 'expect': a program with a compile-time error has no 'stdout' and 'throws' nothing");
    } else if (map.truth("completes") && map.has("throws")) {
      map.fault("contradictory 'expect': a program that 'throws' does not complete");
    } else if (expect.negative()
        && expect.diagnostics().stream().noneMatch(ExpectReader::requiredError)) {
      map.fault("every expected error is optional; at least one must be required");
    }
    if (expect.prints().contains("")) {
      map.fault("'prints' holds empty text, which any output matches");
    }
    return expect;
  }

  private static boolean requiredError(ExpectedDiagnostic diagnostic) {
    return !diagnostic.optional() && diagnostic.severity() == Diagnostic.Severity.ERROR;
  }

  private static Expect.Throws thrown(YamlValue value) {
    if (!value.isMap()) {
      return new Expect.Throws(value.text().orElse("").strip(), null);
    }
    YamlMap map = value.map("type", "message");
    String message = map.optional("message").flatMap(YamlValue::exactText).orElse(null);
    return new Expect.Throws(
        map.text("type").strip(), message == null ? null : Expect.normalise(message));
  }

  private ExpectedDiagnostic diagnostic(YamlValue value) {
    YamlMap map = value.map(DIAGNOSTIC_KEYS);
    String file =
        map.has("file")
            ? map.optional("file").flatMap(v -> v.oneOf("file", sources.names())).orElse("")
            : Program.MAIN;
    if (map.items("at").isEmpty() == map.items("line").isEmpty()) {
      map.fault("a diagnostic needs either 'at' or 'line'");
    }
    List<Place> places = new ArrayList<>();
    String text = sources.text(file);
    if (text != null && !(text.isEmpty() && file.equals(Program.MAIN) && map.has("at"))) {
      map.items("at").forEach(at -> placeAt(at, file, text).ifPresent(places::add));
      map.items("line").forEach(line -> placeOnLine(line, file, text).ifPresent(places::add));
    } else if (text != null) {
      map.fault("'at' never occurs, because the source is empty");
    }
    return new ExpectedDiagnostic(
        map.optional("severity")
            .flatMap(v -> v.constant("severity", Diagnostic.Severity.class))
            .orElse(Diagnostic.Severity.ERROR),
        file,
        List.copyOf(places),
        map.names("kind", "kind", kinds),
        map.truth("optional"));
  }

  private static Optional<Place> placeAt(YamlValue value, String file, String text) {
    String at = value.exactText().map(Expect::normalise).orElse(null);
    if (at == null) {
      return Optional.empty();
    }
    int first = text.indexOf(at);
    int second = text.indexOf(at, first + 1);
    if (at.isBlank()) {
      value.fault("'at' is blank; it must be text that occurs once in " + file);
    } else if (first < 0) {
      value.fault("the 'at' text '" + oneLine(at) + "' never occurs in " + file);
    } else if (second >= 0) {
      value.fault(
          "the 'at' text '"
              + oneLine(at)
              + "' occurs twice or more in "
              + file
              + " (its lines "
              + TextFile.lineAt(text, first)
              + " and "
              + TextFile.lineAt(text, second)
              + "); it must occur once, so lengthen it or use 'line'");
    } else {
      return Optional.of(
          new Place(
              TextFile.lineAt(text, first), TextFile.lineAt(text, first + at.length() - 1), at));
    }
    return Optional.empty();
  }

  private static Optional<Place> placeOnLine(YamlValue value, String file, String text) {
    // The line after the final newline counts: an unexpected end of file is reported there.
    int last = TextFile.lineAt(text, text.length());
    Optional<Integer> line = value.number();
    if (line.isPresent() && (line.get() < 1 || line.get() > last)) {
      value.fault(
          "line "
              + line.get()
              + " is not in "
              + file
              + ", whose lines are 1 to "
              + text.lines().count());
      return Optional.empty();
    }
    return line.map(number -> new Place(number, number, null));
  }

  private static String oneLine(String text) {
    return text.replace("\n", "\\n");
  }
}
