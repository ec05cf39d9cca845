package org.dartconformance.internal.reference.parser;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.jspecify.annotations.Nullable;

/** The {@code extends}, {@code with}, {@code on} and {@code implements} clauses of a header. */
final class Clauses extends Production {
  static final String STATIC_IMPLEMENTS = "static implements";

  private static final Set<String> KEYWORDS = Set.of("extends", "with", "on", "implements");

  private final Map<String, List<TypeAnnotation>> types = new HashMap<>();

  /** Parses all clauses, and reports those that are not among the allowed ones, in their order. */
  Clauses(Parser parser, String... allowed) {
    super(parser);
    int last = -1;
    while (in.current().isAnyOf(KEYWORDS) || (in.at("static") && in.peek(1).isAnyOf(KEYWORDS))) {
      int offset = in.offset();
      String keyword = in.accept("static") ? "static " + in.next().text() : in.next().text();
      if (keyword.equals(STATIC_IMPLEMENTS)) {
        in.require(ProposedSyntax.STATIC_SUPERTYPE, offset);
      }
      if (keyword.equals("static extends") && in.allows(ProposedSyntax.STATIC_SUPERTYPE)) {
        throw new UnsupportedConstruct("the 'static extends' clause of a class");
      }
      int rank = Arrays.asList(allowed).indexOf(keyword);
      if (rank <= last) {
        in.error(offset, "A '" + keyword + "' clause cannot stand here.");
      }
      last = Math.max(last, rank);
      types.putIfAbsent(keyword, parser.types().commaSeparated());
    }
  }

  List<TypeAnnotation> of(String keyword) {
    return types.getOrDefault(keyword, List.of());
  }

  /** The type of a clause that takes only one. */
  @Nullable TypeAnnotation single(String keyword) {
    List<TypeAnnotation> all = of(keyword);
    if (all.size() > 1) {
      in.error(all.get(1).offset(), "Only one type can follow '" + keyword + "' here.");
    }
    return all.isEmpty() ? null : all.get(0);
  }
}
