package org.dartconformance.internal.fuzz.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.ast.Arguments;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.parser.Extents;
import org.dartconformance.internal.reference.parser.Parser;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.jspecify.annotations.Nullable;

/** One parsed file: every node in source order, and the text that each covers. */
public final class SyntaxTree {
  private final SourceFile file;
  private final Tokens tokens;
  private final Extents extents;
  private final CompilationUnit unit;
  private final List<Site> sites = new ArrayList<>();

  /**
   * Parses one of the program's files. It may have syntax errors; one that is unsupported has no
   * nodes.
   */
  public SyntaxTree(Program program, String path) {
    file = new SourceFile(path, program.allFiles().getOrDefault(path, ""));
    tokens = new Tokens(file);
    extents = new Extents(file);
    unit = parse(file, Designs.features(program.flags()));
    collect(unit.directives(), null, "directives");
    collect(unit.declarations(), null, "declarations");
  }

  private static CompilationUnit parse(SourceFile file, Features features) {
    try {
      return Parser.parse(file, features, new Problems());
    } catch (UnsupportedConstruct beyondTheReference) {
      return new CompilationUnit(file, features, -1, List.of(), List.of());
    }
  }

  private void collect(Object value, @Nullable Site parent, String role) {
    if (value instanceof List<?> items) {
      items.forEach(item -> collect(item, parent, role));
    } else if (value instanceof Record node) {
      Site site = new Site(node, parent, role);
      sites.add(site);
      NodeParts.forEach(node, (name, part) -> collect(part, site, name));
    }
  }

  public SourceFile file() {
    return file;
  }

  public Tokens tokens() {
    return tokens;
  }

  public CompilationUnit unit() {
    return unit;
  }

  /** Every node, each before those inside it. */
  public List<Site> sites() {
    return sites;
  }

  public <N> List<N> nodes(Class<N> sort) {
    return sites.stream().map(Site::node).filter(sort::isInstance).map(sort::cast).toList();
  }

  public String text(Span span) {
    return file.text().substring(span.start(), Math.max(span.start(), span.end()));
  }

  public String text(Expression node) {
    return text(span(node));
  }

  public boolean isWritten(Expression node) {
    return extents.isWritten(node);
  }

  public Span span(Expression node) {
    return new Span(extents.start(node), extents.end(node));
  }

  public Span span(Name name) {
    int index = tokens.indexAt(name.offset());
    return tokens.span(index, index);
  }

  /** With the parentheses. */
  public Span span(Arguments arguments) {
    int opening = tokens.indexAt(arguments.offset());
    return tokens.span(opening, tokens.closer(opening));
  }

  public Span span(TypeAnnotation.NamedType type) {
    int name = tokens.indexAt(type.name().offset());
    int last = type.typeArguments().isEmpty() ? name : tokens.closingAngle(name + 1);
    return tokens.span(
        type.prefix() == null ? name : name - 2, type.isNullable() ? last + 1 : last);
  }

  public Span span(Statement node) {
    return tokens.span(tokens.indexAt(node.offset()), lastToken(node));
  }

  /** With its metadata and modifiers. */
  public Span span(Declaration node) {
    return tokens.span(tokens.startOfDeclaration(tokens.indexAt(node.offset())), lastToken(node));
  }

  public Span span(Directive node) {
    int index = tokens.indexAt(node.offset());
    return tokens.span(tokens.startOfDeclaration(index), tokens.next(index, ";"));
  }

  /** The text of a directive, a declaration that is no local, or a statement in a block. */
  public Optional<Span> removableSpan(Site site) {
    Record node = site.node();
    if (node instanceof Directive directive) {
      return Optional.of(span(directive));
    } else if (node instanceof Statement statement
        && !(site.parentNode() instanceof FunctionBody)) {
      return Optional.of(span(statement));
    } else if (node instanceof Declaration.ConstructorDeclaration constructor
        && constructor.isPrimary()) {
      return Optional.empty();
    }
    return node instanceof Declaration declaration && !site.role().equals("declaration")
        ? Optional.of(span(declaration))
        : Optional.empty();
  }

  /** Where a new import can go. */
  public int importOffset() {
    return !unit.directives().isEmpty()
            && unit.directives().get(0) instanceof Directive.Library library
        ? span(library).end()
        : tokens.get(0).offset();
  }

  private int lastToken(Statement node) {
    int first = tokens.indexAt(node.offset());
    if (node instanceof Statement.Block || node instanceof Statement.Switch) {
      return tokens.closer(tokens.next(first, "{"));
    } else if (node instanceof Statement.If branch) {
      return lastToken(branch.otherwise() == null ? branch.then() : branch.otherwise());
    } else if (node instanceof Statement.For loop) {
      return lastToken(loop.body());
    } else if (node instanceof Statement.While loop) {
      return lastToken(loop.body());
    } else if (node instanceof Statement.Labeled labeled) {
      return lastToken(labeled.body());
    } else if (node instanceof Statement.LocalFunction local) {
      return lastToken(local.declaration());
    } else if (node instanceof Statement.Try guarded) {
      List<Statement.CatchClause> catches = guarded.catches();
      Statement.Block beforeFinally =
          catches.isEmpty() ? guarded.body() : catches.get(catches.size() - 1).body();
      return lastToken(guarded.finallyBlock() == null ? beforeFinally : guarded.finallyBlock());
    }
    return tokens.next(
        node instanceof Statement.DoWhile loop ? lastToken(loop.body()) + 1 : first, ";");
  }

  private int lastToken(Declaration node) {
    int name = tokens.indexAt(node.offset());
    FunctionBody body =
        node instanceof Declaration.FunctionDeclaration function
            ? function.body()
            : node instanceof Declaration.ConstructorDeclaration constructor
                ? constructor.body()
                : null;
    if (body instanceof FunctionBody.BlockBody block) {
      return lastToken(block.block());
    }
    return node instanceof Declaration.Container
        ? tokens.closer(tokens.next(name, "{", ";"))
        : tokens.next(name, ";");
  }
}
