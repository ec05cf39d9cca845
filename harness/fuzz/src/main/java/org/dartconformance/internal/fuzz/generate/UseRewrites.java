package org.dartconformance.internal.fuzz.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dartconformance.api.Program;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;
import org.dartconformance.internal.fuzz.syntax.Tokens;
import org.dartconformance.internal.reference.ast.Arguments;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Starts;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.table.Naming;
import org.dartconformance.internal.reference.table.Trait;
import org.dartconformance.internal.reference.table.Use;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InterfaceType;

/** Reaches the same member in another form. The resolution table says what each use means. */
final class UseRewrites {
  private UseRewrites() {}

  static List<Rewrite> all() {
    return List.of(
        Rewrite.keeping("a call as a cascade", UseRewrites::cascades),
        Rewrite.keeping("a getter read by a pattern", UseRewrites::objectPatterns),
        Rewrite.keeping("a type test as a pattern", UseRewrites::typeTests),
        Rewrite.keeping("an extension applied explicitly", UseRewrites::explicitExtensions),
        Rewrite.keeping("a static member through an alias", UseRewrites::aliasedStatics),
        Rewrite.keeping("a shorthand for a qualified name", UseRewrites::shorthands),
        Rewrite.keeping("a qualified name for a shorthand", UseRewrites::qualifiedNames),
        Rewrite.keeping("type arguments written out", UseRewrites::writtenTypeArguments),
        Rewrite.varying("type arguments left to inference", UseRewrites::inferredTypeArguments),
        Rewrite.varying("a call through a tear-off", UseRewrites::tearOffs),
        Rewrite.varying("a null-aware access", UseRewrites::nullAware),
        Rewrite.varying("a comparison as a pattern", UseRewrites::relationalPatterns),
        Rewrite.varying("another assignment operator", UseRewrites::assignments),
        Rewrite.varying("a creation with a keyword", UseRewrites::creations),
        Rewrite.varying("the last argument first", UseRewrites::reorderedArguments));
  }

  private static Stream<Expression.PropertyAccess> accesses(Examined subject) {
    return subject.tree().nodes(Expression.PropertyAccess.class).stream()
        .filter(
            access ->
                !(Starts.leftmost(access) instanceof Expression.CascadeReceiver)
                    && !Places.shortsOnNull(access));
  }

  private static Stream<Expression.PropertyAccess> accesses(Examined subject, Naming naming) {
    return accesses(subject)
        .filter(
            access ->
                subject
                    .useAt(access.name().offset())
                    .filter(use -> use.naming() == naming)
                    .isPresent());
  }

  private static Stream<Patch> cascades(Examined subject) {
    Set<Integer> instanceUses =
        accesses(subject, Naming.RECEIVER).map(Expression::offset).collect(Collectors.toSet());
    return subject.tree().nodes(Statement.ExpressionStatement.class).stream()
        .map(
            statement ->
                statement.expression() instanceof Expression.Assignment assignment
                    ? assignment.target()
                    : Starts.receiverOf(statement.expression()))
        .flatMap(
            inner ->
                inner instanceof Expression.PropertyAccess access
                        && instanceUses.contains(access.offset())
                    ? Stream.of(Patch.insert(access.name().offset(), "."))
                    : Stream.empty());
  }

  private static Stream<Patch> objectPatterns(Examined subject) {
    return Places.values(subject)
        .flatMap(
            value -> {
              if (!(value.node() instanceof Expression.PropertyAccess access)
                  || Places.shortsOnNull(access)
                  || !value.promotesNothing()
                  || access.name().text().startsWith("_")
                  || value.type() instanceof FunctionType
                  || !(subject.typeOf(access.receiver()) instanceof InterfaceType receiver)
                  || receiver.hasQuestion()) {
                return Stream.empty();
              }
              return subject
                  .useAt(access.name().offset())
                  .filter(use -> use.naming() == Naming.RECEIVER)
                  .stream()
                  .map(
                      use ->
                          Patch.replace(
                              value.span(),
                              "(switch (%s) { %s(%s: final got) => got })"
                                  .formatted(
                                      subject.tree().text(access.receiver()),
                                      receiver,
                                      access.name())));
            });
  }

  private static Stream<Patch> typeTests(Examined subject) {
    SyntaxTree tree = subject.tree();
    return tree.nodes(Expression.TypeTest.class).stream()
        .flatMap(
            test ->
                // A test of a variable promotes it, and the result of a switch does not.
                test.type() instanceof TypeAnnotation.NamedType type
                        && !(test.operand().withoutParentheses() instanceof Expression.Identifier)
                    ? Stream.of(
                        Patch.replace(
                            tree.span(test),
                            "(switch (%s) { %s _ => %s, _ => %s })"
                                .formatted(
                                    tree.text(test.operand()),
                                    tree.text(tree.span(type)),
                                    !test.isNegated(),
                                    test.isNegated())))
                    : Stream.empty());
  }

  private static Stream<Patch> explicitExtensions(Examined subject) {
    return accesses(subject, Naming.RECEIVER)
        .flatMap(
            access ->
                subject
                    .useAt(access.name().offset())
                    .filter(use -> !use.traits().contains(Trait.COMPOUND))
                    .map(Use::target)
                    .map(ExecutableElement::container)
                    .filter(owner -> owner instanceof ExtensionElement && !owner.name().isEmpty())
                    .stream()
                    .map(
                        owner ->
                            Patch.replace(
                                subject.tree().span(access.receiver()),
                                owner.name()
                                    + "("
                                    + subject.tree().text(access.receiver())
                                    + ")")));
  }

  private static Stream<Patch> aliasedStatics(Examined subject) {
    String alias = Places.freshName(subject, "Alias");
    return accesses(subject, Naming.DECLARATION)
        .filter(
            access ->
                subject
                    .useAt(access.name().offset())
                    .map(Use::receiver)
                    .filter(
                        type ->
                            type instanceof InterfaceType named
                                && named.element().typeParameters().isEmpty())
                    .isPresent())
        .map(
            access ->
                Patch.replace(subject.tree().span(access.receiver()), alias)
                    .declaring(
                        "typedef " + alias + " = " + subject.tree().text(access.receiver()) + ";"));
  }

  /** Only for a name that is declared once, so that no other type's member can take its place. */
  private static Stream<Patch> shorthands(Examined subject) {
    SyntaxTree tree = subject.tree();
    List<String> declared = Places.declaredNames(tree);
    return accesses(subject, Naming.DECLARATION)
        .filter(
            access ->
                subject.program().files().isEmpty()
                    && Collections.frequency(declared, access.name().text()) == 1)
        .map(access -> Patch.replace(tree.span(access.receiver()), "").needing("dot-shorthands"));
  }

  private static Stream<Patch> qualifiedNames(Examined subject) {
    List<String> declared = Places.declaredNames(subject.tree());
    return subject.tree().nodes(Expression.DotShorthand.class).stream()
        .flatMap(
            shorthand ->
                subject
                    .useAt(shorthand.name().offset())
                    .map(Use::target)
                    .map(ExecutableElement::container)
                    .stream()
                    .filter(owner -> owner instanceof ClassElement)
                    // A declaration of this file would hide an imported class of the same name.
                    .filter(
                        owner ->
                            owner.library().uri().equals(Program.MAIN)
                                || !declared.contains(owner.name()))
                    .map(
                        owner ->
                            Patch.insert(subject.tree().span(shorthand).start(), owner.name())));
  }

  private static Stream<Patch> writtenTypeArguments(Examined subject) {
    return Places.values(subject)
        .filter(Places.Value::hasWritableType)
        .flatMap(
            value -> {
              if (!(value.type() instanceof InterfaceType type) || type.arguments().isEmpty()) {
                return Stream.empty();
              }
              String name = type.element().name();
              String arguments = type.withoutQuestion().toString().substring(name.length());
              if (value.text().matches("(?s)[\\[{].*")
                  && (value.node() instanceof Expression.ListLiteral
                      || value.node() instanceof Expression.SetOrMapLiteral)) {
                return Stream.of(Patch.insert(value.span().start(), arguments));
              }
              boolean creates =
                  value.node() instanceof Expression.Invocation call
                      && subject.tree().text(call.callee()).equals(name)
                      && call.typeArguments().isEmpty();
              return creates
                  ? Stream.of(Patch.insert(value.span().start() + name.length(), arguments))
                  : Stream.empty();
            });
  }

  private static Stream<Patch> inferredTypeArguments(Examined subject) {
    Tokens tokens = subject.tree().tokens();
    return IntStream.range(0, tokens.size())
        .filter(index -> tokens.closingAngle(index) > index)
        .mapToObj(index -> Patch.replace(tokens.span(index, tokens.closingAngle(index)), ""));
  }

  private static Stream<Patch> tearOffs(Examined subject) {
    SyntaxTree tree = subject.tree();
    return tree.nodes(Expression.Invocation.class).stream()
        .filter(
            call ->
                !(Starts.leftmost(call) instanceof Expression.CascadeReceiver)
                    && !tree.text(call.callee()).equals("print"))
        .flatMap(
            call -> {
              String callee = tree.text(call.callee());
              String function = callee.matches("[A-Z]\\w*") ? callee + ".new" : callee;
              return Stream.of(
                      "(" + function + ")", function + ".call", "(" + function + " as dynamic)")
                  .map(form -> Patch.replace(tree.span(call.callee()), form));
            });
  }

  private static Stream<Patch> nullAware(Examined subject) {
    return accesses(subject)
        .map(access -> Patch.insert(subject.tree().span(access.receiver()).end(), "?"));
  }

  private static Stream<Patch> relationalPatterns(Examined subject) {
    SyntaxTree tree = subject.tree();
    return tree.nodes(Expression.Binary.class).stream()
        .filter(binary -> binary.operator().text().matches("[<>]=?|[=!]="))
        .map(
            binary ->
                Patch.replace(
                    tree.span(binary),
                    "(switch (%s) { %s %s => true, _ => false })"
                        .formatted(
                            tree.text(binary.left()),
                            binary.operator().text(),
                            tree.text(binary.right()))));
  }

  private static Stream<Patch> assignments(Examined subject) {
    SyntaxTree tree = subject.tree();
    return tree.nodes(Expression.Assignment.class).stream()
        .flatMap(
            assignment ->
                Stream.of(
                        "%s ??= %s",
                        "%s += %s", "%s = %s", "(%s) = %s", "(%s,) = (%s,)", "%s++", "--%s")
                    .map(
                        form ->
                            Patch.replace(
                                tree.span(assignment),
                                form.formatted(
                                    tree.text(assignment.target()),
                                    tree.text(assignment.value())))));
  }

  private static Stream<Patch> creations(Examined subject) {
    return Places.values(subject)
        .filter(
            value ->
                !(value.node() instanceof Expression.Identifier)
                    && value.text().matches("(?s)[A-Z\\[{<(.].*[)\\]}]"))
        .flatMap(
            value ->
                Stream.of("const ", "new ")
                    .map(keyword -> Patch.insert(value.span().start(), keyword)));
  }

  private static Stream<Patch> reorderedArguments(Examined subject) {
    SyntaxTree tree = subject.tree();
    return tree.nodes(Arguments.class).stream()
        .filter(arguments -> arguments.list().size() > 1)
        .map(
            arguments -> {
              List<String> texts = new ArrayList<>();
              arguments
                  .list()
                  .forEach(
                      each ->
                          texts.add(
                              (each.name() == null ? "" : each.name() + ": ")
                                  + tree.text(each.value())));
              Collections.rotate(texts, 1);
              return Patch.replace(tree.span(arguments), "(" + String.join(", ", texts) + ")");
            });
  }
}
