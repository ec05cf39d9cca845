package org.dartconformance.internal.reference.scanner;

import java.util.Set;

/**
 * One token. A {@code >} always stands alone, because it may close type arguments; the parser joins
 * it with its neighbours to form {@code >=} and the shifts.
 */
public final class Token {
  /** The sorts of token. */
  public enum Sort {
    /** A name, which may be a built-in identifier or a contextual keyword. */
    IDENTIFIER,
    RESERVED_WORD,
    PUNCTUATION,
    INTEGER,
    DOUBLE,
    STRING_OPEN,
    STRING_TEXT,
    STRING_CLOSE,
    END_OF_FILE
  }

  private final Sort sort;
  private final String text;
  private final int offset;
  private final int end;
  private final int depth;
  private int closer = -1;

  Token(Sort sort, String text, int offset, int end, int depth) {
    this.sort = sort;
    this.text = text;
    this.offset = offset;
    this.end = end;
    this.depth = depth;
  }

  public Sort sort() {
    return sort;
  }

  /** The spelling; for a string's text, its value with the escapes resolved. */
  public String text() {
    return text;
  }

  public int offset() {
    return offset;
  }

  public int end() {
    return end;
  }

  /** How many brackets are open around this token. */
  public int depth() {
    return depth;
  }

  /** The index of the token that closes this bracket; -1 if there is none. */
  public int closer() {
    return closer;
  }

  void closeAt(int index) {
    closer = index;
  }

  /** Whether this is the given word or punctuation. */
  public boolean is(String spelling) {
    return text.equals(spelling) && sort != Sort.STRING_TEXT;
  }

  public boolean isAnyOf(Set<String> spellings) {
    return sort != Sort.STRING_TEXT && spellings.contains(text);
  }

  public boolean isIdentifier() {
    return sort == Sort.IDENTIFIER;
  }

  public boolean isWord() {
    return sort == Sort.IDENTIFIER || sort == Sort.RESERVED_WORD;
  }

  /** Whether this is an identifier that cannot name a type or a prefix. */
  public boolean isBuiltIn() {
    return isIdentifier() && Keywords.BUILT_IN.contains(text);
  }

  @Override
  public String toString() {
    return sort == Sort.END_OF_FILE ? "the end of the file" : "'" + text + "'";
  }
}
