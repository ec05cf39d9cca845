package org.dartconformance.internal.reference.parser;

import java.util.List;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.scanner.Scanner;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.scanner.VersionComment;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.SourceFile;

/** Parses one file. It holds the parsers of each part of the grammar, which call one another. */
public final class Parser {
  final Cursor in;
  final Lookahead ahead;

  private final NameParser names;
  private final TypeParser types;
  private final ParameterParser parameters;
  private final FunctionParser functions;
  private final ExpressionParser expressions;
  private final SelectorParser selectors;
  private final PrimaryParser primaries;
  private final LiteralParser literals;
  private final CollectionParser collections;
  private final PatternParser patterns;
  private final StatementParser statements;
  private final LocalParser locals;
  private final SwitchParser switches;
  private final MemberParser members;

  /** The code being parsed, which settles what {@code await} and {@code break} mean. */
  BodyContext context = BodyContext.of(FunctionBody.Marker.SYNC);

  Parser(Cursor in) {
    this.in = in;
    ahead = new Lookahead(in);
    names = new NameParser(this);
    types = new TypeParser(this);
    parameters = new ParameterParser(this);
    functions = new FunctionParser(this);
    expressions = new ExpressionParser(this);
    selectors = new SelectorParser(this);
    primaries = new PrimaryParser(this);
    literals = new LiteralParser(this);
    collections = new CollectionParser(this);
    patterns = new PatternParser(this);
    statements = new StatementParser(this);
    locals = new LocalParser(this);
    switches = new SwitchParser(this);
    members = new MemberParser(this);
  }

  /**
   * Parses a file, and gives a tree even after errors.
   *
   * @throws UnsupportedConstruct if the file nests too deeply, or asks for a newer version
   */
  public static CompilationUnit parse(SourceFile file, Features requested, Problems problems) {
    Reporter reporter = problems.in(file);
    Scanner scanner = new Scanner(reporter);
    Token[] tokens = scanner.scan();
    VersionComment comment = scanner.version();
    Features features = comment == null ? requested : narrow(requested, comment, reporter);
    return new UnitParser(new Parser(new Cursor(tokens, 0, reporter, features)))
        .unit(comment == null ? -1 : comment.offset());
  }

  /** The directives at the start of a file, whatever its language version and its errors. */
  public static List<Directive> parseDirectives(SourceFile file) {
    Reporter reporter = new Problems().in(file);
    Token[] tokens = new Scanner(reporter).scan();
    return new UnitParser(new Parser(new Cursor(tokens, 0, reporter, Features.SHIPPED)))
        .leadingDirectives();
  }

  private static Features narrow(Features requested, VersionComment comment, Reporter reporter) {
    LanguageVersion version = comment.version();
    if (version.isBefore(LanguageVersion.OLDEST)) {
      reporter.error(
          comment.offset(),
          Kind.INVALID_DIRECTIVE,
          "The language version must be from "
              + LanguageVersion.OLDEST
              + " to "
              + LanguageVersion.CURRENT
              + ".");
      return requested;
    }
    return requested.atVersion(version);
  }

  NameParser names() {
    return names;
  }

  TypeParser types() {
    return types;
  }

  ParameterParser parameters() {
    return parameters;
  }

  FunctionParser functions() {
    return functions;
  }

  ExpressionParser expressions() {
    return expressions;
  }

  SelectorParser selectors() {
    return selectors;
  }

  PrimaryParser primaries() {
    return primaries;
  }

  LiteralParser literals() {
    return literals;
  }

  CollectionParser collections() {
    return collections;
  }

  PatternParser patterns() {
    return patterns;
  }

  StatementParser statements() {
    return statements;
  }

  LocalParser locals() {
    return locals;
  }

  SwitchParser switches() {
    return switches;
  }

  MemberParser members() {
    return members;
  }
}
