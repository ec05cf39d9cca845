package org.dartconformance.internal.reference.parser;

import java.util.Arrays;
import java.util.function.Consumer;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Starts;
import org.dartconformance.internal.reference.scanner.Scanner;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the expressions of one file begin and end. The tree keeps one offset for each node,
 * so this scans the file again, and only those who ask pay for it.
 */
public final class Extents {
  private final Token[] tokens;
  private final int[] offsets;
  private final Reporter ignored;

  public Extents(SourceFile file) {
    ignored = new Problems().in(file);
    tokens = new Scanner(ignored).scan();
    offsets = Arrays.stream(tokens).mapToInt(Token::offset).toArray();
  }

  /** False for a node with no text of its own, such as the {@code 1} that {@code x++} adds. */
  public boolean isWritten(Expression node) {
    Token.Sort sort = tokens[indexAt(node.offset())].sort();
    if (node instanceof Expression.IntLiteral) {
      return sort == Token.Sort.INTEGER;
    }
    if (node instanceof Expression.StringLiteral) {
      return sort == Token.Sort.STRING_OPEN;
    }
    return !(node instanceof Expression.ErroneousExpression
        || node instanceof Expression.CascadeReceiver
        || node instanceof Expression.ShorthandChain);
  }

  /** The offset of the first character. A cascade's section begins at its {@code ..}. */
  public int start(Expression node) {
    Expression first = Starts.leftmost(node);
    int index = indexAt(Starts.of(first));
    if (first instanceof Expression.DotShorthand || first instanceof Expression.ConstDotShorthand) {
      index--;
    } else if (hasTypeArguments(first)) {
      index = openingAngleBracket(index - 1);
    }
    boolean afterKeyword =
        index > 0 && (tokens[index - 1].is("const") || tokens[index - 1].is("new"));
    return tokens[afterKeyword ? index - 1 : index].offset();
  }

  private static boolean hasTypeArguments(Expression node) {
    return (node instanceof Expression.ListLiteral list && !list.typeArguments().isEmpty())
        || (node instanceof Expression.SetOrMapLiteral braces && !braces.typeArguments().isEmpty());
  }

  private int openingAngleBracket(int closing) {
    int index = Math.max(closing, 0);
    for (int depth = 1; depth > 0 && index > 0; ) {
      index--;
      depth += tokens[index].is(">") ? 1 : tokens[index].is("<") ? -1 : 0;
    }
    return index;
  }

  /** The offset after the last character. */
  public int end(Expression node) {
    Expression last = node;
    for (Expression next = rightmostChild(last); next != null; next = rightmostChild(last)) {
      last = next;
    }
    return tokens[lastToken(last)].end();
  }

  private static @Nullable Expression rightmostChild(Expression node) {
    if (node instanceof Expression.Binary binary) {
      return binary.right();
    } else if (node instanceof Expression.Unary unary) {
      return unary.operand();
    } else if (node instanceof Expression.Assignment assignment) {
      return assignment.value();
    } else if (node instanceof Expression.PatternAssignment assignment) {
      return assignment.value();
    } else if (node instanceof Expression.Conditional conditional) {
      return conditional.otherwise();
    } else if (node instanceof Expression.Await await) {
      return await.operand();
    } else if (node instanceof Expression.Throw thrown) {
      return thrown.operand();
    } else if (node instanceof Expression.ShorthandChain shorthand) {
      return shorthand.chain();
    } else if (node instanceof Expression.Cascade cascade) {
      return cascade.sections().get(cascade.sections().size() - 1);
    } else if (node instanceof Expression.FunctionLiteral literal
        && literal.body() instanceof FunctionBody.ExpressionBody arrow) {
      return arrow.expression();
    }
    return node instanceof Expression.Increment step && step.isPrefix() ? step.target() : null;
  }

  /** For a node that does not end with another expression. */
  private int lastToken(Expression node) {
    int index = indexAt(node.offset());
    if (node instanceof Expression.Invocation call) {
      return closer(indexAt(call.arguments().offset()));
    } else if (node instanceof Expression.InstanceCreation call) {
      return closer(indexAt(call.arguments().offset()));
    } else if (node instanceof Expression.ConstDotShorthand call) {
      return closer(indexAt(call.arguments().offset()));
    } else if (node instanceof Expression.ListLiteral) {
      return closer(next("[", index));
    } else if (node instanceof Expression.SetOrMapLiteral
        || node instanceof Expression.SwitchExpression) {
      return closer(next("{", index));
    } else if (node instanceof Expression.FunctionLiteral literal) {
      return closer(next("{", indexAt(literal.body().offset())));
    } else if (node instanceof Expression.Instantiation) {
      return lastOf(index, parser -> parser.types().typeArguments());
    } else if (node instanceof Expression.TypeTest || node instanceof Expression.Cast) {
      int type = tokens[index + 1].is("!") ? index + 2 : index + 1;
      return lastOf(type, parser -> parser.types().typeInExpression());
    } else if (node instanceof Expression.StringLiteral
        || node instanceof Expression.StringInterpolation
        || node instanceof Expression.SymbolLiteral) {
      return lastOf(index, parser -> parser.primaries().primary());
    }
    return closer(index);
  }

  /** The last token that a production takes from an index on. */
  private int lastOf(int start, Consumer<Parser> production) {
    Cursor cursor = new Cursor(tokens, start, ignored, Features.SHIPPED);
    production.accept(new Parser(cursor));
    return Math.max(start, cursor.index() - 1);
  }

  /** The next such token that is not inside brackets which open from the index on. */
  private int next(String spelling, int start) {
    int index = start;
    while (index < tokens.length - 1 && !tokens[index].is(spelling)) {
      index = closer(index) + 1;
    }
    return Math.min(index, tokens.length - 1);
  }

  /** The bracket that closes the token, or the token itself if it opens none. */
  private int closer(int index) {
    return Math.max(index, tokens[index].closer());
  }

  /** The token that holds the offset. */
  private int indexAt(int offset) {
    int found = Arrays.binarySearch(offsets, offset);
    return found >= 0 ? found : Math.max(-found - 2, 0);
  }
}
