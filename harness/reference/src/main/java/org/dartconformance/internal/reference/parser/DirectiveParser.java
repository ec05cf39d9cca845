package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.ConfigurableUri;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Expression.StringLiteral;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.jspecify.annotations.Nullable;

/** Parses one directive. */
final class DirectiveParser extends Production {
  private static final Set<String> KEYWORDS = Set.of("library", "import", "export", "part");

  DirectiveParser(Parser parser) {
    super(parser);
  }

  /** The keywords can also name functions. */
  boolean atDirective() {
    Token next = in.peek(1);
    return in.current().isAnyOf(KEYWORDS) && !next.is("(") && !next.is("<") && !next.is(".");
  }

  /** The directive; null if it has no usable URI. */
  @Nullable Directive directive(List<Annotation> metadata) {
    Token keyword = in.next();
    Directive directive =
        switch (keyword.text()) {
          case "library" -> library(keyword.offset(), metadata);
          case "part" -> in.accept("of") ? partOf(metadata) : part(metadata);
          default -> importOrExport(keyword.is("import"), metadata);
        };
    in.expectSemicolon();
    return directive;
  }

  private Directive library(int offset, List<Annotation> metadata) {
    if (in.at(";")) {
      in.require(ShippedFeature.UNNAMED_LIBRARIES, offset);
      return new Directive.Library(offset, metadata, "");
    }
    return new Directive.Library(offset, metadata, parser.names().dotted());
  }

  private @Nullable Directive part(List<Annotation> metadata) {
    int offset = in.offset();
    String uri = constantString();
    return uri == null ? null : new Directive.Part(offset, metadata, uri);
  }

  private @Nullable Directive partOf(List<Annotation> metadata) {
    int offset = in.offset();
    if (in.current().isIdentifier()) {
      return new Directive.PartOf(offset, metadata, null, parser.names().dotted());
    }
    String uri = constantString();
    return uri == null ? null : new Directive.PartOf(offset, metadata, uri, null);
  }

  private @Nullable Directive importOrExport(boolean isImport, List<Annotation> metadata) {
    int offset = in.offset();
    ConfigurableUri uri = configurableUri();
    boolean isDeferred = isImport && in.accept("deferred");
    Name prefix = isImport && in.accept("as") ? parser.names().typeIdentifier() : null;
    if (isDeferred && prefix == null) {
      in.error(in.previous().offset(), "A deferred import needs a prefix.");
    }
    List<Directive.Combinator> combinators = new ArrayList<>();
    Directive.Use use = null;
    while (in.at("show") || in.at("hide") || in.at("use")) {
      if (in.at("use")) {
        use = use(isImport, use);
      } else {
        Directive.Combinator combinator =
            new Directive.Combinator(
                in.offset(), in.next().is("show"), parser.names().commaSeparated());
        // A garbled list hides nothing, so that no use of a name is reported because of it.
        if (combinator.names().stream().noneMatch(Name::isMissing)) {
          combinators.add(combinator);
        }
      }
    }
    if (uri == null) {
      return null;
    }
    return isImport
        ? new Directive.Import(
            offset, metadata, uri, isDeferred && prefix != null, prefix, combinators, use)
        : new Directive.Export(offset, metadata, uri, combinators);
  }

  /** A {@code use} clause, joined with an earlier one. */
  private Directive.Use use(boolean isImport, Directive.@Nullable Use earlier) {
    int offset = in.next().offset();
    in.require(ProposedSyntax.USE_CLAUSE, offset);
    if (!isImport) {
      in.error(offset, "An export cannot have a 'use' clause.");
    }
    boolean isAll = in.accept("*");
    List<Name> names = new ArrayList<>(earlier == null ? List.of() : earlier.names());
    if (!isAll) {
      names.addAll(parser.names().commaSeparated());
    }
    return new Directive.Use(offset, isAll || (earlier != null && earlier.isAll()), names);
  }

  private @Nullable ConfigurableUri configurableUri() {
    String fallback = constantString();
    List<ConfigurableUri.Configuration> configurations = new ArrayList<>(0);
    while (in.accept("if")) {
      Token opener = in.open("(");
      String key = parser.names().dotted();
      String value = in.accept("==") ? constantString() : "true";
      in.close(opener);
      String uri = constantString();
      if (value != null && uri != null) {
        configurations.add(new ConfigurableUri.Configuration(key, value, uri));
      }
    }
    return fallback == null ? null : new ConfigurableUri(fallback, configurations);
  }

  private @Nullable String constantString() {
    if (!in.at(Token.Sort.STRING_OPEN)) {
      in.expected("a string");
      return null;
    }
    Expression string = parser.literals().string();
    if (string instanceof StringLiteral literal) {
      return literal.value();
    }
    in.error(string.offset(), "A string in a directive cannot have interpolation.");
    return null;
  }
}
