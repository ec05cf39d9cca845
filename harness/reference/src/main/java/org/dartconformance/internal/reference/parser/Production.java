package org.dartconformance.internal.reference.parser;

import java.util.List;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.TypeAnnotation;

/** The parser of one part of the grammar. */
abstract class Production {
  final Parser parser;
  final Cursor in;
  final Lookahead ahead;

  Production(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
    this.ahead = parser.ahead;
  }

  final Expression expression() {
    return parser.expressions().anyExpression();
  }

  final TypeAnnotation type() {
    return parser.types().anyType();
  }

  final Name identifier() {
    return parser.names().name();
  }

  final List<Annotation> metadata() {
    return parser.primaries().annotations();
  }
}
