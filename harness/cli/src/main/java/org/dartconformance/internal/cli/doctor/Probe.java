package org.dartconformance.internal.cli.doctor;

import java.util.List;
import java.util.Map;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Level;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.model.ExpectedDiagnostic;
import org.dartconformance.internal.core.model.TestCase;
import org.jspecify.annotations.Nullable;

/**
 * A program that any Dart gets right, so that a wrong answer points at the adapter.
 *
 * @param level the lowest level that it applies to
 * @param advice what to look at if it fails
 */
record Probe(Level level, TestCase testCase, String advice) {
  private static final String PLACE_ADVICE =
      "Check that errors are reported, and that their lines are counted from 1.";

  static final List<Probe> ALL =
      List.of(
          runs(
              Level.PARSE,
              "accepts a valid program",
              "void main() {}\n",
              Map.of(),
              null,
              null,
              "Check the command or worker, and which exit codes mean success."),
          runs(
              Level.PARSE,
              "accepts a program of two files",
              "import 'lib/answer.dart';\n\nvoid main() => print(answer);\n",
              Map.of("lib/answer.dart", "const answer = 6 * 7;\n"),
              "42",
              null,
              "Check that every file of a program reaches the implementation, under its path."),
          rejected(
              Level.PARSE,
              "reports a syntax error on its line",
              Program.MAIN,
              3,
              "syntax",
              "void main() {\n  print(1);\n  print(2 + );\n  print(3);\n}\n",
              Map.of(),
              PLACE_ADVICE),
          rejected(
              Level.PARSE,
              "reports an error in the file that has it",
              "lib/broken.dart",
              2,
              "syntax",
              "import 'lib/broken.dart';\n\nvoid main() {}\n",
              Map.of("lib/broken.dart", "int one = 1;\nint two = 2 + ;\nint three = 3;\n"),
              "Check that a diagnostic names its file, by its path within the program."),
          rejected(
              Level.CHECK,
              "reports a type error as type-mismatch",
              Program.MAIN,
              3,
              "type-mismatch",
              "void main() {\n  String text = 'one';\n  int number = text;\n  print(number);\n}\n",
              Map.of(),
              "Check the mapping to kinds. A tool that finds only syntax errors has the level parse."),
          rejected(
              Level.CHECK,
              "reports a missing member as undefined-member",
              Program.MAIN,
              4,
              "undefined-member",
              "class Box {}\n\nvoid main() {\n  Box().open();\n}\n",
              Map.of(),
              "Check the mapping to kinds. A tool that finds only syntax errors has the level parse."),
          runs(
              Level.RUN,
              "returns the output unchanged",
              "void main() {\n  print('  \"é\\u{1F3AF}\"\\\\');\n  print('');\n  print('main.dart:1:1: Error: no');\n}\n",
              Map.of(),
              "  \"é\uD83C\uDFAF\"\\\n\nmain.dart:1:1: Error: no",
              null,
              "Check that the output is UTF-8, is not trimmed, and holds nothing of the tool's own."),
          runs(
              Level.RUN,
              "waits for asynchronous work",
              "Future<void> main() async {\n  await Future<void>.delayed(Duration(milliseconds: 20));\n  print('late');\n}\n",
              Map.of(),
              "late",
              null,
              "Check that a run ends only when no timer is left."),
          runs(
              Level.RUN,
              "reports an uncaught error, and the output before it",
              "void main() {\n  print('before');\n  throw StateError('probe');\n}\n",
              Map.of(),
              "before",
              new Expect.Throws("StateError", "probe"),
              "Check how an uncaught error is told from a crash, and how its type and message are found."),
          runs(
              Level.RUN,
              "reports a failed cast as a TypeError",
              "void main() {\n  Object value = 1;\n  print(value as String);\n}\n",
              Map.of(),
              "",
              new Expect.Throws("TypeError", null),
              "If the error's own class is private, TypeError must be among its supertypes."));

  boolean negative() {
    return testCase.expect().negative();
  }

  private static Probe runs(
      Level level,
      String title,
      String source,
      Map<String, String> files,
      @Nullable String stdout,
      Expect.@Nullable Throws thrown,
      String advice) {
    return new Probe(
        level,
        testCase(title, source, files, new Expect(stdout, List.of(), thrown, List.of())),
        advice);
  }

  private static Probe rejected(
      Level level,
      String title,
      String file,
      int line,
      String kind,
      String source,
      Map<String, String> files,
      String advice) {
    ExpectedDiagnostic error =
        new ExpectedDiagnostic(
            Diagnostic.Severity.ERROR,
            file,
            List.of(new ExpectedDiagnostic.Place(line, line, null)),
            List.of(kind),
            false);
    return new Probe(
        level,
        testCase(title, source, files, new Expect(null, List.of(), null, List.of(error))),
        advice);
  }

  private static TestCase testCase(
      String title, String source, Map<String, String> files, Expect expect) {
    return new TestCase(
        "doctor/probe",
        "doctor",
        title,
        List.of(),
        List.of(),
        false,
        "",
        0,
        source,
        files,
        expect,
        null,
        null,
        null,
        null);
  }
}
