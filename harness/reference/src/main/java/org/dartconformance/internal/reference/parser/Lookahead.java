package org.dartconformance.internal.reference.parser;

import java.util.Set;
import org.dartconformance.internal.reference.scanner.Token;

/**
 * Tells constructs apart without building them. Methods named {@code after} take a token's index
 * and return the index after the construct there, or {@link #NONE}.
 */
final class Lookahead {
  static final int NONE = -1;

  private static final Set<String> IN_TYPE_PARAMETERS =
      Set.of(",", ".", "?", "@", "(", "extends", "in", "void");

  private final Cursor in;

  Lookahead(Cursor in) {
    this.in = in;
  }

  private boolean is(int at, String spelling) {
    return in.token(at).is(spelling);
  }

  int afterGroup(int at) {
    int closer = in.token(at).closer();
    return closer < 0 ? NONE : closer + 1;
  }

  int afterType(int at) {
    int level = in.descend();
    int end = startsFunctionType(at) ? at : afterNonFunctionType(at);
    while (startsFunctionType(end)) {
      end = afterFunctionSuffix(end);
    }
    in.ascend(level);
    return end;
  }

  /**
   * Where a declaration begins with a function type that no name follows, as in {@code int
   * Function(int x) => x}, its last {@code Function} is the name. Gives that index.
   */
  int functionAsName(int at) {
    int last = NONE;
    int end = startsFunctionType(at) ? at : afterNonFunctionType(at);
    while (startsFunctionType(end)) {
      last = end;
      end = afterFunctionSuffix(end);
    }
    Token next = in.token(end);
    boolean isNamed = next.isWord() && !isSignatureThenBody(last + 1);
    return end == NONE || isNamed ? NONE : last;
  }

  private int afterFunctionSuffix(int function) {
    int parameters = afterOptionalTypeParameters(function + 1);
    return is(parameters, "(") ? afterQuestionMark(afterGroup(parameters)) : NONE;
  }

  boolean startsFunctionType(int at) {
    return is(at, "Function") && (is(at + 1, "(") || is(at + 1, "<"));
  }

  boolean isTypeName(int at) {
    Token token = in.token(at);
    return token.isIdentifier()
        && (!token.isBuiltIn() || token.is("dynamic") || token.is("Function") || is(at + 1, "."));
  }

  private int afterNonFunctionType(int at) {
    if (is(at, "void")) {
      return afterQuestionMark(at + 1);
    }
    return afterQuestionMark(is(at, "(") ? afterRecordType(at) : afterNamedType(at));
  }

  private int afterNamedType(int at) {
    if (!isTypeName(at)) {
      return NONE;
    }
    int end = is(at + 1, ".") && in.token(at + 2).isIdentifier() ? at + 3 : at + 1;
    return is(end, "<") ? afterTypeArguments(end) : end;
  }

  private int afterRecordType(int open) {
    int at = open + 1;
    while (at != NONE && !is(at, ")") && !is(at, "{")) {
      at = afterType(afterMetadata(at));
      if (in.token(at).isIdentifier()) {
        at++;
      }
      if (!is(at, ",")) {
        break;
      }
      at++;
    }
    int end = is(at, "{") ? afterGroup(at) : at;
    return end != NONE && end == in.token(open).closer() ? end + 1 : NONE;
  }

  private int afterMetadata(int start) {
    int at = start;
    while (is(at, "@")) {
      at = afterNamedType(at + 1);
      at = is(at, ".") ? at + 2 : at;
      at = is(at, "(") && in.touchesPrevious(at) ? afterGroup(at) : at;
    }
    return at;
  }

  private int afterQuestionMark(int at) {
    return is(at, "?") ? at + 1 : at;
  }

  int afterTypeArguments(int open) {
    int at = open;
    do {
      at = afterType(at + 1);
    } while (is(at, ","));
    return is(at, ">") ? at + 1 : NONE;
  }

  int afterOptionalTypeParameters(int start) {
    if (!is(start, "<")) {
      return start;
    }
    int unclosed = 0;
    int at = start;
    do {
      Token token = in.token(at);
      if (token.is("<")) {
        unclosed++;
      } else if (token.is(">")) {
        unclosed--;
      } else if (!token.isIdentifier() && !token.isAnyOf(IN_TYPE_PARAMETERS)) {
        return NONE;
      }
      at = token.is("(") ? afterGroup(at) : at + 1;
    } while (unclosed > 0);
    return at;
  }

  /** Whether a type stands here with a name after it. */
  boolean isTypeThenName(int at) {
    return in.token(afterType(at)).isIdentifier();
  }

  /** Whether type parameters, parameters and a function body begin here. */
  boolean isSignatureThenBody(int at) {
    int parameters = afterOptionalTypeParameters(at);
    if (!is(parameters, "(")) {
      return false;
    }
    int body = afterGroup(parameters);
    if (is(body, "async") || is(body, "sync")) {
      body += is(body + 1, "*") ? 2 : 1;
    }
    return is(body, "{") || is(body, "=>");
  }

  /** A pattern that can begin a declaration or an assignment. */
  int afterOuterPattern(int at) {
    if (in.token(at).isIdentifier()) {
      int fields = afterNamedType(at);
      return is(fields, "(") ? afterGroup(fields) : NONE;
    }
    if (is(at, "(")) {
      return afterGroup(at);
    }
    int elements = is(at, "<") ? afterTypeArguments(at) : at;
    return is(elements, "[") || is(elements, "{") ? afterGroup(elements) : NONE;
  }

  boolean isPatternThen(int at, String spelling) {
    return is(afterOuterPattern(at), spelling);
  }
}
