package org.dartconformance.internal.fuzz.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.scanner.Scanner;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.SourceFile;

/** The tokens of a file, by index. An index past either end gives the first or the last token. */
public final class Tokens {
  private static final Set<String> OPENERS = Set.of("(", "[", "{");
  private static final Set<String> ENDS_OF_TYPE = Set.of(";", "=", "{", "}", ")", "]", "=>");

  private final Token[] tokens;
  private final int[] offsets;

  Tokens(SourceFile file) {
    tokens = new Scanner(new Problems().in(file)).scan();
    offsets = Arrays.stream(tokens).mapToInt(Token::offset).toArray();
  }

  /** How many there are, not counting the end of the file. */
  public int size() {
    return tokens.length - 1;
  }

  public Token get(int index) {
    return tokens[Math.max(0, Math.min(index, size()))];
  }

  public List<Token> all() {
    return Arrays.asList(tokens).subList(0, size());
  }

  /** The index of the token that holds the offset, or else of the one before it. */
  public int indexAt(int offset) {
    int found = Arrays.binarySearch(offsets, offset);
    return found >= 0 ? found : Math.max(-found - 2, 0);
  }

  public Span span(int first, int last) {
    return new Span(get(first).offset(), Math.max(get(first).offset(), get(last).end()));
  }

  /** The bracket that closes the token, or the token itself if it opens none. */
  public int closer(int index) {
    return Math.max(index, get(index).closer());
  }

  /** The first of these tokens from the index on, outside any brackets that open on the way. */
  public int next(int start, String... spellings) {
    Set<String> wanted = Set.of(spellings);
    int index = start;
    while (index < size() && !get(index).isAnyOf(wanted)) {
      index = closer(index) + 1;
    }
    return Math.min(index, size());
  }

  /** The token that closes the angle bracket at the index; the index itself if none does. */
  public int closingAngle(int opening) {
    if (!get(opening).is("<")) {
      return opening;
    }
    int open = 0;
    for (int i = opening; i < size() && !get(i).isAnyOf(ENDS_OF_TYPE); i = closer(i) + 1) {
      open += get(i).is("<") ? 1 : get(i).is(">") ? -1 : 0;
      if (open == 0) {
        return i;
      }
    }
    return opening;
  }

  /** The last token of the string, bracket or type argument list that begins at the index. */
  public int endOfGroup(int index) {
    if (get(index).sort() != Token.Sort.STRING_OPEN) {
      return get(index).isAnyOf(OPENERS) ? closer(index) : closingAngle(index);
    }
    int open = 0;
    for (int i = index; i < size(); i++) {
      Token.Sort sort = get(i).sort();
      open += sort == Token.Sort.STRING_OPEN ? 1 : sort == Token.Sort.STRING_CLOSE ? -1 : 0;
      if (open == 0) {
        return i;
      }
    }
    return index;
  }

  /** The first token of the declaration whose header holds the token at the index. */
  int startOfDeclaration(int index) {
    int first = index;
    int inBrackets = 0;
    for (; first > 0; first--) {
      Token before = get(first - 1);
      if (inBrackets == 0 && (before.is(";") || before.is("{") || before.is("}"))) {
        break;
      }
      inBrackets += before.is(")") ? 1 : before.is("(") ? -1 : 0;
    }
    return first;
  }
}
