package org.dartconformance.internal.reference.parser;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.ast.Declaration.VariablesDeclaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.SourceFile;

/** A parsed text with its errors, for tests. */
record Parsed(CompilationUnit unit, List<Diagnostic> errors) {
  static Parsed of(String text, String... flags) {
    return of(text, Designs.features(List.of(flags)));
  }

  static Parsed of(String text, Features features) {
    Problems problems = new Problems();
    CompilationUnit unit = Parser.parse(new SourceFile("main.dart", text), features, problems);
    return new Parsed(unit, problems.diagnostics());
  }

  /** The lines of a resource beside this class, each of which is a program or a statement. */
  static List<String> snippets(String resource) {
    try (InputStream stream = Parsed.class.getResourceAsStream(resource + ".txt")) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("//"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A program with the statements on its second line. */
  static String inFunction(String statements) {
    return "void test(a, b, c) {\n" + statements + "\n}\n";
  }

  List<Integer> errorLines() {
    return errors.stream().map(Diagnostic::line).distinct().toList();
  }

  /** The initializer of the first variable in the file. */
  Expression initializer() {
    return ((VariablesDeclaration) unit.declarations().get(0)).variables().get(0).initializer();
  }
}
