package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.reference.ast.StaticSupertypes;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.jspecify.annotations.Nullable;

/** The {@code extends}, {@code with}, {@code on} and {@code implements} clauses of a header. */
final class Clauses extends Production {
  /** Among the allowed clauses, stands for {@code static extends} and {@code static implements}. */
  static final String STATIC = "static";

  private static final String STATIC_EXTENDS = "static extends";
  private static final String STATIC_MIXINS = "static extends with";
  private static final String STATIC_IMPLEMENTS = "static implements";

  private static final Set<String> KEYWORDS = Set.of("extends", "with", "on", "implements");

  private final Map<String, List<TypeAnnotation>> types = new HashMap<>();

  /** Parses all clauses, and reports those that are not among the allowed ones, in their order. */
  Clauses(Parser parser, String... allowed) {
    super(parser);
    List<String> order = new ArrayList<>(List.of(allowed));
    if (order.remove(STATIC)) {
      order.addAll(List.of(STATIC_EXTENDS, STATIC_IMPLEMENTS));
    }
    int last = -1;
    while (in.current().isAnyOf(KEYWORDS) || (in.at("static") && in.peek(1).isAnyOf(KEYWORDS))) {
      int offset = in.offset();
      String keyword = in.accept("static") ? "static " + in.next().text() : in.next().text();
      if (keyword.equals(STATIC_EXTENDS) || keyword.equals(STATIC_IMPLEMENTS)) {
        in.require(ProposedSyntax.STATIC_SUPERTYPE, offset);
      }

      int rank = order.indexOf(keyword);
      if (rank <= last) {
        in.error(offset, "A '" + keyword + "' clause cannot stand here.");
      }
      last = Math.max(last, rank);
      types.putIfAbsent(keyword, parser.types().commaSeparated());
      if (keyword.equals(STATIC_EXTENDS) && in.accept("with")) {
        types.putIfAbsent(STATIC_MIXINS, parser.types().commaSeparated());
      }
    }
  }

  List<TypeAnnotation> of(String keyword) {
    return types.getOrDefault(keyword, List.of());
  }

  StaticSupertypes staticSupertypes() {
    return new StaticSupertypes(single(STATIC_EXTENDS), of(STATIC_MIXINS), of(STATIC_IMPLEMENTS));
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
