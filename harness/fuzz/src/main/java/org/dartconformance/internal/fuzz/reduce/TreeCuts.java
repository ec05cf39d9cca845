package org.dartconformance.internal.fuzz.reduce;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.api.Program;
import org.dartconformance.internal.fuzz.syntax.Edit;
import org.dartconformance.internal.fuzz.syntax.Site;
import org.dartconformance.internal.fuzz.syntax.Span;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;
import org.dartconformance.internal.fuzz.syntax.Tokens;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.scanner.Token;
import org.jspecify.annotations.Nullable;

/** The cuts that follow the syntax tree: a node goes, or a smaller one takes its place. */
final class TreeCuts {
  private static final List<String> SIMPLE_VALUES = List.of("0", "''", "null", "true");

  private final Program program;
  private final SyntaxTree tree;
  private final List<Cut> cuts = new ArrayList<>();

  private TreeCuts(Program program, SyntaxTree tree) {
    this.program = program;
    this.tree = tree;
  }

  static List<Cut> of(Program program, SyntaxTree tree) {
    TreeCuts collector = new TreeCuts(program, tree);
    tree.sites().forEach(collector::addCutsOf);
    collector.keepOnlyMain();
    return collector.cuts;
  }

  private void addCutsOf(Site site) {
    tree.removableSpan(site).ifPresent(span -> replace(span, ""));
    Record node = site.node();
    if (node instanceof Expression expression && tree.isWritten(expression)) {
      SIMPLE_VALUES.forEach(value -> replace(tree.span(expression), value));
      site.ancestors().limit(8).forEach(around -> hoist(tree.text(expression), around));
    } else if (node instanceof Statement statement) {
      site.ancestors()
          .limit(4)
          .forEach(
              around -> {
                if (around instanceof Statement outer) {
                  replace(tree.span(outer), tree.text(tree.span(statement)));
                }
              });
      if (statement instanceof Statement.Block block) {
        shorten(block);
      }
    } else if (node instanceof TypeAnnotation.NamedType type) {
      replace(tree.span(type), "");
      replace(tree.span(type), "int");
      if (site.parentNode() instanceof TypeAnnotation.NamedType outer) {
        replace(tree.span(outer), tree.text(tree.span(type)));
      }
    } else if (node instanceof Declaration.TypeAliasDeclaration alias) {
      inline(alias);
    } else if (node instanceof Directive.Import directive) {
      inline(directive, directive.uri().fallback(), directive.prefix());
    } else if (node instanceof Directive.Part directive) {
      inline(directive, directive.uri(), null);
    }
  }

  private void hoist(String text, Record around) {
    if (around instanceof Expression outer && tree.isWritten(outer)) {
      replace(tree.span(outer), text);
    } else if (around instanceof Statement outer && !(outer instanceof Statement.Block)) {
      replace(tree.span(outer), text + ";");
    }
  }

  /** Removes a block's statements all at once, or all but one. */
  private void shorten(Statement.Block block) {
    replace(tree.span(block), "{}");
    for (Statement kept : block.statements()) {
      replace(tree.span(block), "{ " + tree.text(tree.span(kept)) + " }");
    }
  }

  /**
   * Empties {@code main} or makes another function the entry, which frees much else for removal.
   */
  private void keepOnlyMain() {
    List<Declaration> declarations = tree.unit().declarations();
    for (Declaration main : declarations) {
      if (main instanceof Declaration.FunctionDeclaration entry
          && entry.name().text().equals("main")) {
        replace(tree.span(main), "void main() {}");
        for (Declaration other : declarations) {
          if (other != main
              && other instanceof Declaration.FunctionDeclaration function
              && function.parameters().isEmpty()) {
            add(
                List.of(
                    Edit.delete(tree.span(main)), new Edit(tree.span(function.name()), "main")));
          }
        }
      }
    }
  }

  private void inline(Declaration.TypeAliasDeclaration alias) {
    Span whole = tree.span(alias);
    String aliased = tree.text(whole).replaceFirst("(?s)^[^=]*=\\s*(.*);$", "$1");
    List<Edit> edits = new ArrayList<>(List.of(Edit.delete(whole)));
    for (Token token : tree.tokens().all()) {
      if (token.isIdentifier()
          && token.is(alias.name().text())
          && !whole.contains(token.offset())) {
        edits.add(new Edit(new Span(token.offset(), token.end()), aliased));
      }
    }
    add(edits);
  }

  /** Replaces a directive by its file's declarations, and drops its prefix from every name. */
  private void inline(Directive directive, String uri, @Nullable Name prefix) {
    List<Edit> edits = new ArrayList<>(List.of(Edit.delete(tree.span(directive))));
    Tokens tokens = tree.tokens();
    for (int i = 0; prefix != null && i < tokens.size(); i++) {
      if (tokens.get(i).is(prefix.text()) && tokens.get(i + 1).is(".")) {
        edits.add(Edit.delete(tokens.span(i, i + 1)));
      }
    }
    String declarations =
        program.files().getOrDefault(uri, "").replaceAll("(?m)^(part of|library)\\b.*", "");
    edits.add(Edit.insert(tree.file().text().length(), declarations));
    cuts.add(Cut.of(tree, edits));
  }

  private void replace(Span span, String text) {
    add(List.of(new Edit(span, text)));
  }

  private void add(List<Edit> edits) {
    Cut cut = Cut.of(tree, edits);
    if (cut.saving() > 0) {
      cuts.add(cut);
    }
  }
}
