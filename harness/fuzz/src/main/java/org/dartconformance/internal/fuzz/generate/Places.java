package org.dartconformance.internal.fuzz.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.syntax.Edit;
import org.dartconformance.internal.fuzz.syntax.Site;
import org.dartconformance.internal.fuzz.syntax.Span;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;
import org.dartconformance.internal.reference.ast.ConstructorReference;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.Starts;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;

/** Finds the places in a program's main file that rewrites apply to. */
final class Places {
  /** An expression that another of the same type can replace. */
  record Value(Expression node, Span span, String text, DartType type) {
    /** Whether source can spell the type. */
    boolean hasWritableType() {
      return !type.toString().matches(".*(&|\\bvoid\\b|\\bNever\\b).*")
          && !(type instanceof InvalidType);
    }

    /** Whether the code after it is typed the same when the expression is moved or wrapped. */
    boolean promotesNothing() {
      return !text.matches("(?s).*(!|=[^>]|\\b(is|as|throw|await)\\b|\\+\\+|--).*");
    }
  }

  private static final Set<String> PARTS_OF_A_CHAIN =
      Set.of(
          "Invocation.callee",
          "Assignment.target",
          "Increment.target",
          "Instantiation.target",
          "ShorthandChain.chain",
          "Cascade.sections",
          "Annotation.value");

  private Places() {}

  static Stream<Value> values(Examined subject) {
    SyntaxTree tree = subject.tree();
    List<Value> values = new ArrayList<>();
    for (Site site : tree.sites()) {
      if (site.node() instanceof Expression node && standsAlone(site, node)) {
        Expression typed =
            node instanceof Expression.ShorthandChain shorthand ? shorthand.chain() : node;
        DartType type = subject.typeOf(typed);
        Span span = tree.span(node);
        // In '$x' and '$this' no other expression can take the name's place.
        if (type != null && !tree.file().text().startsWith("$", span.start() - 1)) {
          values.add(new Value(node, span, tree.text(span), type));
        }
      }
    }
    return values.stream();
  }

  private static boolean standsAlone(Site site, Expression node) {
    boolean isReceiver =
        site.parentNode() instanceof Expression parent && Starts.receiverOf(parent) == node;
    Expression first = Starts.leftmost(node);
    return !PARTS_OF_A_CHAIN.contains(site.position())
        && !(node instanceof Expression.Super)
        && !(first instanceof Expression.CascadeReceiver)
        && !(isReceiver && (shortsOnNull(node) || first instanceof Expression.DotShorthand))
        && site.ancestors().noneMatch(around -> around instanceof Pattern.ConstantPattern);
  }

  /** Whether a {@code ?.} in the selector chain skips the selectors after it. */
  static boolean shortsOnNull(Expression chain) {
    return Stream.iterate(chain, Objects::nonNull, Starts::receiverOf)
        .anyMatch(
            link ->
                (link instanceof Expression.PropertyAccess access && access.isNullAware())
                    || (link instanceof Expression.Index index && index.isNullAware()));
  }

  /** The statements that stand directly in a block. */
  static Stream<Statement> statements(Examined subject) {
    return subject.tree().nodes(Statement.Block.class).stream()
        .flatMap(block -> block.statements().stream());
  }

  /** The types that annotate something, as opposed to naming a constructor. */
  static Stream<TypeAnnotation.NamedType> types(Examined subject) {
    return subject.tree().sites().stream()
        .filter(
            site ->
                site.node() instanceof TypeAnnotation.NamedType
                    && !(site.parentNode() instanceof ConstructorReference))
        .map(site -> (TypeAnnotation.NamedType) site.node());
  }

  /** The directives, declarations, members and statements. */
  static Stream<Span> removable(Examined subject) {
    return subject.tree().sites().stream()
        .flatMap(site -> subject.tree().removableSpan(site).stream());
  }

  /** The top-level declarations and members, or only those of one sort. */
  static <D extends Declaration> Stream<D> declarations(Examined subject, Class<D> sort) {
    return subject.tree().sites().stream()
        .filter(
            site -> sort.isInstance(site.node()) && subject.tree().removableSpan(site).isPresent())
        .map(site -> sort.cast(site.node()));
  }

  /** The names that the file's top level declares. */
  static List<String> topLevelNames(SyntaxTree tree) {
    return tree.sites().stream()
        .filter(site -> site.node() instanceof Name && site.role().equals("name"))
        .filter(
            site ->
                site.ancestors().count()
                    == (site.parentNode() instanceof Declaration.Declarator ? 2 : 1))
        .map(site -> site.node().toString())
        .distinct()
        .toList();
  }

  /** The name of each declaration in the file, at any depth. */
  static List<String> declaredNames(SyntaxTree tree) {
    return tree.sites().stream()
        .filter(
            site ->
                site.role().equals("name")
                    && !(site.parentNode() instanceof TypeAnnotation
                        || site.parentNode() instanceof Expression))
        .map(site -> site.node().toString())
        .toList();
  }

  /** Renames every identifier with this spelling. */
  static List<Edit> renaming(SyntaxTree tree, String name, String newName) {
    return tree.tokens().all().stream()
        .filter(token -> token.isIdentifier() && token.is(name))
        .map(token -> new Edit(new Span(token.offset(), token.end()), newName))
        .toList();
  }

  /** The stem with a number, such that no file of the program holds it. */
  static String freshName(Examined subject, String stem) {
    String text = subject.program().allFiles().toString();
    int number = 1;
    while (text.contains(stem + number)) {
      number++;
    }
    return stem + number;
  }
}
