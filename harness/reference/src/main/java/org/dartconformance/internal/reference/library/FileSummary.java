package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.parser.Parser;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;

/**
 * What a tool needs to know of a file to gather a program for any implementation.
 *
 * @param uris those of its directives as they are written, with every choice of a conditional one
 * @param mayDeclareMain also true if the reference cannot parse the file
 */
public record FileSummary(List<String> uris, boolean isPart, boolean mayDeclareMain) {
  /** The file may have errors. */
  public static FileSummary of(SourceFile file) {
    try {
      CompilationUnit unit = Parser.parse(file, Features.SHIPPED, new Problems());
      return of(unit.directives(), unit.declarations().stream().anyMatch(FileSummary::isMain));
    } catch (UnsupportedConstruct | StackOverflowError unsupported) {
      return of(leadingDirectives(file), true);
    }
  }

  private static List<Directive> leadingDirectives(SourceFile file) {
    try {
      return Parser.parseDirectives(file);
    } catch (UnsupportedConstruct | StackOverflowError tooDeep) {
      return List.of();
    }
  }

  private static FileSummary of(List<Directive> directives, boolean mayDeclareMain) {
    List<String> uris = new ArrayList<>();
    boolean isPart = false;
    for (Directive directive : directives) {
      if (directive instanceof Directive.Import it) {
        uris.addAll(it.uri().choices());
      } else if (directive instanceof Directive.Export it) {
        uris.addAll(it.uri().choices());
      } else if (directive instanceof Directive.Part it) {
        uris.add(it.uri());
      } else if (directive instanceof Directive.PartOf it) {
        isPart = true;
        if (it.uri() != null) {
          uris.add(it.uri());
        }
      }
    }
    return new FileSummary(uris, isPart, mayDeclareMain);
  }

  private static boolean isMain(Declaration declaration) {
    return declaration instanceof Declaration.FunctionDeclaration function
        && function.name().text().equals("main");
  }
}
