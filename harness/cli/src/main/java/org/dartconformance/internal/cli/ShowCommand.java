package org.dartconformance.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.text.CaseText;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints one case with its rules.")
public final class ShowCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "ID",
      description = "The case's id, with or without its feature.")
  String id = "";

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "Where to look. Default: the suite.")
  List<Path> paths = new ArrayList<>();

  @Override
  public Integer call() {
    Suite suite = Suite.load(Home.locate(), paths);
    warnOf(suite);
    TestCase found = find(suite, TestCase.withoutTwin(id));
    StringBuilder text = new StringBuilder((found.id() + ": " + found.title()).strip() + "\n");
    line(text, "file", TextFile.shown(suite.fileOf(found)) + ":" + found.line());
    line(text, "needs", String.join(", ", found.needs()));
    line(text, "control", found.control());
    line(text, "no twin", found.noTwin());
    text.append(CaseText.upstream(found));
    text.append(CaseText.rules(found, suite.vocabulary().features())).append('\n');
    text.append(CaseText.program(found, List.of(), false)).append('\n');
    appendExpectation(text, found.expect());
    if (found.twin() != null) {
      text.append("\ndesugared:\n").append(CaseText.program(found.twin(), List.of(), false));
    }
    line(
        text,
        "\nthe same program",
        suite.cases().stream()
            .filter(each -> each.baseId().equals(found.baseId()))
            .map(TestCase::id)
            .filter(other -> !other.equals(found.id()))
            .collect(Collectors.joining(", ")));
    out().print(Printable.of(text.toString()));
    return ExitCode.OK;
  }

  private static TestCase find(Suite suite, String name) {
    List<TestCase> found =
        suite.cases().stream()
            .filter(each -> each.id().equals(name) || each.id().equals(each.feature() + "/" + name))
            .toList();
    if (found.isEmpty()) {
      throw new BadInputException(
          Names.unknown("case", name, suite.cases().stream().map(TestCase::id).toList()));
    } else if (found.size() > 1) {
      throw new BadInputException(
          "'" + name + "' could be any of " + found.stream().map(TestCase::id).toList());
    }
    return found.get(0);
  }

  private static void appendExpectation(StringBuilder text, Expect expect) {
    expect
        .diagnostics()
        .forEach(each -> line(text, each.optional() ? "allows" : "expects", each.describe()));
    String stdout = expect.stdout();
    if (stdout != null) {
      text.append(
          stdout.isEmpty() ? "expects no output\n" : "expects the output:\n" + stdout.indent(2));
    }
    expect.prints().forEach(piece -> line(text, "expects in the output", piece));
    Expect.Throws thrown = expect.thrown();
    if (thrown != null) {
      line(
          text,
          "expects an uncaught error",
          thrown.type() + (thrown.message() == null ? "" : " with \"" + thrown.message() + "\""));
    }
  }

  private static void line(StringBuilder text, String label, @Nullable String value) {
    if (value != null && !value.isEmpty()) {
      text.append(label).append(": ").append(value).append('\n');
    }
  }
}
