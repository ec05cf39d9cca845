package org.dartconformance.internal.fuzz.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.syntax.Constructs;
import org.dartconformance.internal.fuzz.syntax.Edit;
import org.dartconformance.internal.fuzz.syntax.Span;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;
import org.dartconformance.internal.fuzz.syntax.Tokens;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.dartconformance.internal.reference.table.Access;

/** Changes how declarations are named and reached, and where they stand. */
final class DeclarationRewrites {
  /** These designs treat an imported declaration differently from the library's own. */
  private static final Set<String> FLAGS_ABOUT_IMPORTS =
      Set.of("extension-opt-in", "sealed-blocks-extensions");

  private static final Set<String> CORE_NAMES =
      Set.of(
          "int",
          "double",
          "num",
          "bool",
          "String",
          "Object",
          "List",
          "Map",
          "Set",
          "Iterable",
          "print",
          "dynamic",
          "Function",
          "Never",
          "Null");

  private DeclarationRewrites() {}

  static List<Rewrite> all() {
    return List.of(
        Rewrite.keeping("a type through an alias", DeclarationRewrites::aliases),
        Rewrite.keeping("a type through a generic alias", DeclarationRewrites::genericAliases),
        Rewrite.keeping("a name through a prefix", DeclarationRewrites::prefixes),
        Rewrite.keeping("declarations in another library", DeclarationRewrites::otherLibrary),
        Rewrite.keeping("a declaration in a part", DeclarationRewrites::parts),
        Rewrite.keeping("a declaration moved to the end", DeclarationRewrites::moves),
        Rewrite.keeping(
            "an annotation",
            subject ->
                Places.declarations(subject, Declaration.class)
                    .map(
                        each ->
                            Patch.insert(subject.tree().span(each).start(), "@pragma('note') "))),
        Rewrite.varying("a getter into a method", DeclarationRewrites::gettersIntoMethods),
        Rewrite.varying("a member in a mixin or extension", DeclarationRewrites::movedMembers),
        Rewrite.varying("a keyword as a name", DeclarationRewrites::keywordNames));
  }

  private static Stream<Patch> aliases(Examined subject) {
    SyntaxTree tree = subject.tree();
    String alias = Places.freshName(subject, "Alias");
    return closedTypes(subject)
        .map(tree::span)
        .map(
            span ->
                Patch.replace(span, alias)
                    .declaring("typedef " + alias + " = " + tree.text(span) + ";"));
  }

  private static Stream<Patch> genericAliases(Examined subject) {
    SyntaxTree tree = subject.tree();
    return Places.types(subject)
        .filter(type -> !isInferred(subject, type))
        .map(tree::span)
        .map(
            span ->
                Patch.replace(span, "Same<" + tree.text(span) + ">")
                    .declaring("typedef Same<T> = T;"));
  }

  /** The types that mean the same at the top level, because they name no type variable. */
  private static Stream<TypeAnnotation.NamedType> closedTypes(Examined subject) {
    SyntaxTree tree = subject.tree();
    Set<String> variables =
        tree.nodes(TypeParameterDeclaration.class).stream()
            .map(each -> each.name().text())
            .collect(Collectors.toSet());
    return Places.types(subject)
        .filter(type -> !isInferred(subject, type))
        .filter(
            type ->
                Arrays.stream(tree.text(tree.span(type)).split("\\W+"))
                    .noneMatch(variables::contains));
  }

  /**
   * An object pattern and a mixin get omitted type arguments by inference, and an alias does not.
   */
  private static boolean isInferred(Examined subject, TypeAnnotation.NamedType type) {
    return type.typeArguments().isEmpty()
        && subject.tree().sites().stream()
            .anyMatch(
                site ->
                    site.node() == type
                        && (site.parentNode() instanceof Pattern.ObjectPattern
                            || site.role().equals("mixins")));
  }

  private static Stream<Patch> prefixes(Examined subject) {
    SyntaxTree tree = subject.tree();
    Tokens tokens = tree.tokens();
    List<String> own = Places.topLevelNames(tree);
    // A name that is declared a second time may mean that other declaration.
    List<String> declared = Places.declaredNames(tree);
    return Stream.concat(
            Places.types(subject).map(TypeAnnotation.NamedType::name).map(Name::offset),
            tree.nodes(Expression.Identifier.class).stream().map(Node::offset))
        .map(tokens::indexAt)
        .filter(
            index ->
                !tokens.get(index - 1).is(".")
                    && !tree.file().text().startsWith("$", tokens.get(index).offset() - 1))
        .map(tokens::get)
        .flatMap(
            name -> {
              int declarations = Collections.frequency(declared, name.text());
              if (own.contains(name.text()) && declarations == 1) {
                return Stream.of(
                    Patch.insert(name.offset(), "self.").importing("import 'main.dart' as self;"));
              }
              return CORE_NAMES.contains(name.text()) && declarations == 0
                  ? Stream.of(
                      Patch.insert(name.offset(), "core.")
                          .importing("import 'dart:core';\nimport 'dart:core' as core;"))
                  : Stream.empty();
            });
  }

  /**
   * All but {@code main} move, since privacy and class modifiers hold among those of one library.
   */
  private static Stream<Patch> otherLibrary(Examined subject) {
    SyntaxTree tree = subject.tree();
    if (!tree.unit().directives().isEmpty()
        || tree.unit().versionOffset() >= 0
        || !Collections.disjoint(subject.program().flags(), FLAGS_ABOUT_IMPORTS)
        || subject.program().source().matches("(?s).*(\\b_\\w|extension(<.*>)? on).*")) {
      return Stream.empty();
    }
    List<Span> moved =
        tree.unit().declarations().stream()
            .filter(
                each ->
                    !(each instanceof Declaration.FunctionDeclaration function
                        && function.name().text().equals("main")))
            .map(tree::span)
            .toList();
    String path = Places.freshName(subject, "moved") + ".dart";
    return Stream.of(
        Patch.of(moved.stream().map(Edit::delete).toList())
            .importing("import '" + path + "';")
            .withFile(
                path,
                moved.stream().map(span -> tree.text(span) + "\n").collect(Collectors.joining())));
  }

  private static Stream<Patch> parts(Examined subject) {
    SyntaxTree tree = subject.tree();
    String path = Places.freshName(subject, "piece") + ".dart";
    return tree.unit().declarations().stream()
        .filter(each -> tree.unit().directives().isEmpty())
        .map(tree::span)
        .map(
            span ->
                Patch.replace(span, "")
                    .importing("part '" + path + "';")
                    .withFile(path, "part of 'main.dart';\n" + tree.text(span) + "\n"));
  }

  private static Stream<Patch> moves(Examined subject) {
    SyntaxTree tree = subject.tree();
    return tree.unit().declarations().stream()
        .map(tree::span)
        .map(span -> Patch.replace(span, "").declaring(tree.text(span)));
  }

  private static Stream<Patch> gettersIntoMethods(Examined subject) {
    Tokens tokens = subject.tree().tokens();
    List<Declaration.FunctionDeclaration> getters =
        Places.declarations(subject, Declaration.FunctionDeclaration.class)
            .filter(function -> function.kind() == Declaration.FunctionKind.GETTER)
            .toList();
    return getters.stream()
        .map(getter -> getter.name().text())
        .distinct()
        .map(
            name -> {
              List<Edit> edits = new ArrayList<>();
              for (Declaration.FunctionDeclaration getter : getters) {
                int index = tokens.indexAt(getter.name().offset());
                if (getter.name().text().equals(name)) {
                  edits.add(new Edit(tokens.span(index - 1, index), name + "()"));
                }
              }
              subject.uses().stream()
                  .filter(use -> use.name().equals(name) && use.access() == Access.READ)
                  .forEach(use -> edits.add(Edit.insert(use.offset() + use.length(), "()")));
              return Patch.of(edits);
            });
  }

  private static Stream<Patch> movedMembers(Examined subject) {
    SyntaxTree tree = subject.tree();
    String host = Places.freshName(subject, "Host");
    return Places.declarations(subject, Declaration.ClassDeclaration.class)
        .filter(owner -> owner.typeParameters().isEmpty())
        .flatMap(
            owner ->
                owner.members().stream()
                    .filter(member -> !(member instanceof Declaration.ConstructorDeclaration))
                    .map(tree::span)
                    .flatMap(
                        member -> {
                          int clauses =
                              tree.tokens()
                                  .get(
                                      tree.tokens()
                                          .next(
                                              tree.tokens().indexAt(owner.offset()),
                                              "implements",
                                              "{"))
                                  .offset();
                          Edit mixesIn =
                              Edit.insert(
                                  clauses,
                                  (owner.mixins().isEmpty() ? "with " : ", ") + host + " ");
                          return Stream.of(
                              Patch.replace(member, "")
                                  .declaring(
                                      "extension %s on %s { %s }"
                                          .formatted(host, owner.name(), tree.text(member))),
                              Patch.of(List.of(mixesIn, Edit.delete(member)))
                                  .declaring("mixin %s { %s }".formatted(host, tree.text(member))));
                        }));
  }

  private static Stream<Patch> keywordNames(Examined subject) {
    SyntaxTree tree = subject.tree();
    List<String> keywords = Constructs.SOFT_KEYWORDS;
    return tree.nodes(Name.class).stream()
        .filter(
            name ->
                name.text().matches("[a-z]\\w*")
                    && !CORE_NAMES.contains(name.text())
                    && !name.text().equals("main"))
        .map(
            name ->
                Patch.of(
                    Places.renaming(
                        tree,
                        name.text(),
                        keywords.get(
                            (name.offset() + tree.file().text().length()) % keywords.size()))));
  }
}
