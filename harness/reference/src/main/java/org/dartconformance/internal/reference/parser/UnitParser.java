package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Directive;
import org.jspecify.annotations.Nullable;

/** Parses the top level of a file, and checks the order of what stands there. */
final class UnitParser extends Production {
  private final List<Directive> directives = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private boolean sawPart;
  private boolean sawPartOf;

  UnitParser(Parser parser) {
    super(parser);
  }

  CompilationUnit unit(int versionOffset) {
    DirectiveParser directiveParser = new DirectiveParser(parser);
    DeclarationParser types = new DeclarationParser(parser);
    while (!in.atEnd()) {
      List<Annotation> metadata = metadata();
      int offset = in.offset();
      if (directiveParser.atDirective()) {
        add(directiveParser.directive(metadata), offset);
        continue;
      }
      Declaration declaration =
          types.atTypeDeclaration()
              ? types.typeDeclaration(metadata)
              : parser.members().member(metadata, Enclosure.LIBRARY);
      if (declaration != null) {
        declarations.add(declaration);
      }
    }
    return new CompilationUnit(in.file(), in.features(), versionOffset, directives, declarations);
  }

  List<Directive> leadingDirectives() {
    DirectiveParser directiveParser = new DirectiveParser(parser);
    for (List<Annotation> metadata = metadata();
        directiveParser.atDirective();
        metadata = metadata()) {
      Directive directive = directiveParser.directive(metadata);
      if (directive != null) {
        directives.add(directive);
      }
    }
    return directives;
  }

  private void add(@Nullable Directive directive, int offset) {
    if (directive == null) {
      return;
    }
    boolean mustBeFirst =
        directive instanceof Directive.Library || directive instanceof Directive.PartOf;
    if (sawPartOf) {
      in.error(offset, "A part can have no directive but its 'part of'.");
      return;
    } else if (mustBeFirst && !directives.isEmpty()) {
      in.error(offset, "A 'library' or 'part of' directive must be the first.");
      return;
    } else if (!declarations.isEmpty()) {
      in.error(offset, "Directives must come before all declarations.");
    } else if (sawPart && !(directive instanceof Directive.Part)) {
      in.error(offset, "Imports and exports must come before parts.");
    }
    sawPart |= directive instanceof Directive.Part;
    sawPartOf = directive instanceof Directive.PartOf;
    directives.add(directive);
  }
}
