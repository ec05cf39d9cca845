package org.dartconformance.internal.fuzz.generate;

import java.util.List;
import java.util.stream.Stream;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.syntax.Edit;
import org.dartconformance.internal.fuzz.syntax.Span;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.type.DartType;

/** Changes the form of statements and function bodies. */
final class StatementRewrites {
  private StatementRewrites() {}

  static List<Rewrite> all() {
    return List.of(
        around("a try statement", "try { %s } finally {}"),
        around("a finally block", "try {} finally { %s }"),
        around("a labelled block", "outer: { %s break outer; }"),
        around("a loop", "for (final (_, _) in [(0, 0)]) { %s }"),
        around("a switch", "switch (0) { case 1: case 0 when 1 > 0: %s }"),
        around("a local function", "{ void «f»<Unused>() { %s } «f»(); }"),
        Rewrite.keeping("an async main", StatementRewrites::asyncMain),
        Rewrite.keeping("a block for an arrow", StatementRewrites::blockBodies),
        Rewrite.varying("another form of variable", StatementRewrites::variables),
        Rewrite.varying(
            "a statement repeated",
            subject ->
                Places.statements(subject)
                    .map(subject.tree()::span)
                    .map(span -> Patch.insert(span.end(), " " + subject.tree().text(span)))));
  }

  private static Rewrite around(String name, String form) {
    return Rewrite.keeping(
        "a statement in " + name,
        subject -> {
          String named = form.replace("«f»", Places.freshName(subject, "local"));
          return Places.statements(subject)
              .filter(statement -> statement instanceof Statement.ExpressionStatement)
              .map(subject.tree()::span)
              // An assignment, a cast or a null check promotes, and a wrapper would hide that.
              .filter(
                  span -> !subject.tree().text(span).matches("(?s).*(\\w+ \\S*= |\\bas\\b|!).*"))
              .map(span -> Patch.replace(span, named.formatted(subject.tree().text(span))));
        });
  }

  private static Stream<Patch> asyncMain(Examined subject) {
    if (subject.program().source().matches("(?s).*(async|await|Future).*")) {
      return Stream.empty();
    }
    return Places.declarations(subject, Declaration.FunctionDeclaration.class)
        .filter(function -> function.name().text().equals("main"))
        .flatMap(
            main -> {
              Edit marker = Edit.insert(main.body().offset(), "async ");
              return main.body() instanceof FunctionBody.BlockBody body
                  ? body.block().statements().stream()
                      .map(
                          each ->
                              Patch.of(List.of(marker, Edit.insert(each.offset(), "await null; "))))
                  : Stream.of(Patch.of(List.of(marker)));
            });
  }

  private static Stream<Patch> blockBodies(Examined subject) {
    SyntaxTree tree = subject.tree();
    return Places.declarations(subject, Declaration.FunctionDeclaration.class)
        .flatMap(
            function ->
                function.body() instanceof FunctionBody.ExpressionBody body
                        && body.marker() == FunctionBody.Marker.SYNC
                    ? Stream.of(
                        Patch.replace(
                            new Span(body.offset(), tree.span(function).end()),
                            "{ return " + tree.text(body.expression()) + "; }"))
                    : Stream.empty());
  }

  private static Stream<Patch> variables(Examined subject) {
    return subject.tree().nodes(Statement.LocalVariables.class).stream()
        // A declaration with a syntax error may have no variable at all.
        .filter(statement -> statement.declaration().variables().size() == 1)
        .flatMap(
            statement -> {
              Declaration.Declarator variable = statement.declaration().variables().get(0);
              Expression value = variable.initializer();
              DartType type = value == null ? null : subject.typeOf(value);
              if (value == null || type == null) {
                return Stream.empty();
              }
              return Stream.of(
                      "var (%2$s) = %3$s;",
                      "var (%1$s %2$s) = %3$s;",
                      "final (%2$s,) = (%3$s,);",
                      "var [%2$s] = [%3$s];",
                      "var {0: %2$s} = {0: %3$s};",
                      "late var %2$s = %3$s;",
                      "late final %1$s %2$s; %2$s = %3$s;",
                      "const %2$s = %3$s;",
                      "%1$s %2$s; (%2$s) = %3$s;",
                      "%1$s? %2$s; %2$s = %3$s;",
                      "Object? %2$s = %3$s; %2$s as %1$s;",
                      "dynamic %2$s = %3$s;")
                  .map(
                      form ->
                          Patch.replace(
                              subject.tree().span(statement),
                              form.formatted(type, variable.name(), subject.tree().text(value))));
            });
  }
}
