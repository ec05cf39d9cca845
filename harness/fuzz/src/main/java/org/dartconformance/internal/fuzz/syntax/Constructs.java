package org.dartconformance.internal.fuzz.syntax;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.scanner.Token;

/**
 * Names the constructs in a program, so that two programs can be compared apart from their names.
 */
public final class Constructs {
  /** Names that a parser may mistake for keywords. */
  public static final List<String> SOFT_KEYWORDS =
      List.of(
          "abstract",
          "as",
          "async",
          "await",
          "base",
          "covariant",
          "deferred",
          "export",
          "extension",
          "external",
          "factory",
          "get",
          "hide",
          "implements",
          "import",
          "interface",
          "late",
          "library",
          "mixin",
          "of",
          "on",
          "operator",
          "part",
          "required",
          "sealed",
          "set",
          "show",
          "static",
          "sync",
          "type",
          "typedef",
          "when",
          "yield");

  /** Any program has these, or has them by chance, so they tell no two causes apart. */
  private static final Set<String> INCIDENTAL =
      Set.of(
          "Name",
          "Identifier",
          "Block",
          "BlockBody",
          "ExpressionBody",
          "EmptyBody",
          "ExpressionStatement",
          "Arguments",
          "Argument",
          "Invocation",
          "FunctionDeclaration",
          "NamedType",
          "VoidType",
          "IntLiteral",
          "StringLiteral",
          "BoolLiteral",
          "NullLiteral",
          "Declarator",
          "VariablesDeclaration",
          "LocalVariables",
          "ConstructorHead",
          "StaticSupertypes",
          "Parameter");

  private static final Set<String> INCIDENTAL_WORDS =
      Set.of("void", "var", "true", "false", "null", "return");

  private Constructs() {}

  /** The sorts of node, their marks such as {@code isNullAware}, and the keywords. */
  public static Set<String> in(Program program) {
    return program.allFiles().keySet().stream()
        .filter(path -> path.endsWith(".dart"))
        .flatMap(path -> in(new SyntaxTree(program, path)).stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> in(SyntaxTree tree) {
    Set<String> found = new TreeSet<>();
    for (Site site : tree.sites()) {
      if (!INCIDENTAL.contains(site.sort())) {
        found.add(site.sort());
      }
      NodeParts.forEach(
          site.node(),
          (name, part) -> {
            if (part.equals(true)) {
              found.add(site.sort() + "." + name);
            } else if (part instanceof Operator && site.node() instanceof Expression.Assignment) {
              found.add(part == Operator.IF_NULL ? "??=" : "compound assignment");
            } else if (part instanceof List<?> list
                && list.isEmpty()
                && (site.node() instanceof Pattern
                    || site.node() instanceof Expression.RecordLiteral)) {
              found.add(site.sort() + " without " + name);
            }
          });
    }
    for (Token token : tree.tokens().all()) {
      if (isKeyword(token) && !INCIDENTAL_WORDS.contains(token.text())) {
        found.add(token.text());
      }
    }
    tree.nodes(Name.class).stream()
        .filter(name -> SOFT_KEYWORDS.contains(name.text()))
        .forEach(name -> found.add("the name " + name));
    tree.nodes(Expression.Identifier.class).stream()
        .filter(use -> SOFT_KEYWORDS.contains(use.name()))
        .forEach(use -> found.add("the name " + use.name()));
    return found;
  }

  private static boolean isKeyword(Token token) {
    return token.sort() == Token.Sort.RESERVED_WORD
        || (token.isIdentifier() && SOFT_KEYWORDS.contains(token.text()));
  }

  /** The construct that an error at this offset is about, such as {@code Assignment.value}. */
  public static String at(SyntaxTree tree, int offset) {
    Site nearest = null;
    int best = -1;
    for (Site site : tree.sites()) {
      if (site.node() instanceof Node node && node.offset() <= offset && node.offset() > best) {
        nearest = site;
        best = node.offset();
      }
    }
    if (nearest == null) {
      return "the start of the file";
    }
    boolean isOperand =
        nearest.node() instanceof Expression
            || nearest.node() instanceof TypeAnnotation
            || nearest.node() instanceof Name;
    return isOperand ? nearest.position() : nearest.sort();
  }
}
