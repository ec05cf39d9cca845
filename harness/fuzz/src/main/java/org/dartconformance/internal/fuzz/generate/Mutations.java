package org.dartconformance.internal.fuzz.generate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.syntax.Span;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;
import org.dartconformance.internal.fuzz.syntax.Tokens;
import org.dartconformance.internal.reference.ast.Arguments;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.scanner.Token;

/**
 * Edits that care nothing for the meaning. Some leave a program valid, and some give it an error.
 */
final class Mutations {
  private static final List<String> TYPES =
      List.of(
          "Object",
          "Object?",
          "dynamic",
          "num",
          "int",
          "String",
          "Never",
          "Null",
          "void",
          "Function",
          "(int, {int n})",
          "T Function<T>(T)",
          "List<int>",
          "Future<int>");
  private static final List<String> MODIFIERS =
      List.of(
          "static",
          "const",
          "final",
          "late",
          "abstract",
          "covariant",
          "var",
          "base",
          "sealed",
          "interface",
          "mixin",
          "factory",
          "required");

  private Mutations() {}

  static List<Rewrite> all() {
    List<Rewrite> all = new ArrayList<>();
    Map<String, Function<Examined, Stream<Patch>>> eitherWay = new LinkedHashMap<>();
    eitherWay.put("another type", Mutations::otherTypes);
    eitherWay.put("a type made nullable or not", Mutations::nullability);
    eitherWay.put("another value", Mutations::otherValues);
    eitherWay.put("another name", Mutations::otherNames);
    eitherWay.put("a modifier added", Mutations::addedModifiers);
    eitherWay.put(
        "a modifier removed",
        subject ->
            tokens(subject, token -> token.isWord() && MODIFIERS.contains(token.text()))
                .map(span -> Patch.replace(span, "")));
    eitherWay.put(
        "a piece removed",
        subject -> Places.removable(subject).map(span -> Patch.replace(span, "")));
    eitherWay.put("a member copied", Mutations::copiedMembers);
    eitherWay.put("a supertype added", Mutations::addedSupertypes);
    eitherWay.forEach(
        (name, patches) -> {
          all.add(Rewrite.varying(name, patches));
          all.add(Rewrite.breaking(name, patches));
        });
    all.addAll(
        List.of(
            wrongValue("a value of the wrong type", "(«e», 0)", ""),
            wrongValue(
                "a value that may be null", "orNull(«e»)", "T? orNull<T>(T value) => value;"),
            wrongValue("a void value", "print(«e»)", ""),
            wrongValue("a value that is not constant", "[«e»].first", ""),
            wrongValue("an undefined member", "(«e»).undefined", ""),
            wrongValue("an assignment to a value", "(«e» = «e»)", ""),
            Rewrite.breaking("an argument added or removed", Mutations::arguments),
            Rewrite.breaking(
                "type arguments added",
                subject ->
                    tokens(subject, Token::isIdentifier)
                        .map(span -> Patch.insert(span.end(), "<int>"))),
            Rewrite.breaking(
                "a token removed",
                subject ->
                    tokens(subject, Mutations::isSyntax).map(span -> Patch.replace(span, " "))),
            Rewrite.breaking(
                "a token repeated",
                subject ->
                    tokens(subject, Mutations::isSyntax)
                        .map(span -> Patch.insert(span.end(), " " + subject.tree().text(span))))));
    return all;
  }

  private static boolean isSyntax(Token token) {
    return token.sort() == Token.Sort.PUNCTUATION || token.sort() == Token.Sort.RESERVED_WORD;
  }

  private static Rewrite wrongValue(String name, String form, String helper) {
    return Rewrite.breaking(
        name,
        subject ->
            Places.values(subject).map(value -> ValueRewrites.fill(form, value).declaring(helper)));
  }

  private static Stream<Span> tokens(Examined subject, Predicate<Token> wanted) {
    return subject.tree().tokens().all().stream()
        .filter(wanted)
        .map(token -> new Span(token.offset(), token.end()));
  }

  private static Stream<Patch> otherTypes(Examined subject) {
    SyntaxTree tree = subject.tree();
    List<Span> written = Places.types(subject).map(tree::span).toList();
    List<String> types =
        Stream.concat(written.stream().map(tree::text), TYPES.stream()).distinct().toList();
    return written.stream().flatMap(span -> types.stream().map(type -> Patch.replace(span, type)));
  }

  private static Stream<Patch> nullability(Examined subject) {
    return Places.types(subject)
        .map(
            type -> {
              int end = subject.tree().span(type).end();
              return type.isNullable()
                  ? Patch.replace(new Span(end - 1, end), "")
                  : Patch.insert(end, "?");
            });
  }

  private static Stream<Patch> otherValues(Examined subject) {
    List<Places.Value> values = Places.values(subject).toList();
    return IntStream.range(0, values.size())
        .boxed()
        .flatMap(
            index ->
                Stream.of(
                        "null",
                        values.get((index + 2) % values.size()).text(),
                        values.get(index / 2).text())
                    .map(text -> Patch.replace(values.get(index).span(), text)));
  }

  private static Stream<Patch> otherNames(Examined subject) {
    List<Name> names =
        subject.tree().nodes(Name.class).stream()
            .filter(name -> name.text().matches("[a-z_]\\w*"))
            .toList();
    return IntStream.range(0, names.size())
        .boxed()
        .flatMap(
            index ->
                Stream.of(
                        names.get((index + 3) % names.size()).text(),
                        names.get(index / 2).text(),
                        index % 2 == 0 ? "call" : "toString")
                    .map(text -> Patch.replace(subject.tree().span(names.get(index)), text)));
  }

  private static Stream<Patch> addedModifiers(Examined subject) {
    SyntaxTree tree = subject.tree();
    Stream<Integer> parameters =
        tree.nodes(Parameter.class).stream()
            .map(
                each ->
                    each.type() instanceof TypeAnnotation.NamedType type
                        ? tree.span(type).start()
                        : each.offset());
    return Stream.concat(
            Places.declarations(subject, Declaration.class).map(each -> tree.span(each).start()),
            parameters)
        .flatMap(
            offset -> MODIFIERS.stream().map(modifier -> Patch.insert(offset, modifier + " ")));
  }

  private static Stream<Patch> copiedMembers(Examined subject) {
    SyntaxTree tree = subject.tree();
    List<Declaration.Container> containers =
        Places.declarations(subject, Declaration.Container.class).toList();
    return containers.stream()
        .flatMap(from -> from.members().stream())
        .filter(member -> !(member instanceof Declaration.ConstructorDeclaration))
        .flatMap(
            member ->
                containers.stream()
                    .map(
                        into ->
                            Patch.insert(
                                tree.span(into).end() - 1,
                                (into instanceof Declaration.EnumDeclaration
                                            && into.members().isEmpty()
                                        ? "; "
                                        : " ")
                                    + tree.text(tree.span(member))
                                    + " ")));
  }

  private static Stream<Patch> addedSupertypes(Examined subject) {
    Tokens tokens = subject.tree().tokens();
    List<String> names =
        Places.topLevelNames(subject.tree()).stream()
            .filter(name -> name.matches("[A-Z].*"))
            .toList();
    return Places.declarations(subject, Declaration.Container.class)
        .map(container -> tokens.get(tokens.next(tokens.indexAt(container.offset()), "{")).offset())
        .flatMap(
            offset ->
                names.stream()
                    .flatMap(
                        name ->
                            Stream.of("extends ", "with ", "implements ", ", ")
                                .map(clause -> Patch.insert(offset, clause + name + " "))));
  }

  private static Stream<Patch> arguments(Examined subject) {
    return subject.tree().nodes(Arguments.class).stream()
        .map(subject.tree()::span)
        .flatMap(
            span ->
                Stream.of(
                    Patch.replace(span, "()"),
                    Patch.insert(span.start() + 1, "0, "),
                    Patch.insert(span.start() + 1, "extra: 0, ")));
  }
}
