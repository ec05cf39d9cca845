package org.dartconformance.internal.reference.table;

import java.util.Set;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/**
 * One use of a member, top-level function or variable, or constructor.
 *
 * @param offset of the name, operator or opening bracket; for an implicit tear-off, of the value
 * @param name the name that is looked up, such as {@code x}, {@code x=}, {@code unary-}, {@code
 *     []=} or {@code call}; empty for an unnamed constructor
 * @param receiver the static type that the member is looked up in; null for a bare name that is no
 *     instance member, and for {@code E.m} where {@code E} is an extension
 * @param type the static type of the result; for a write, the type that the value must have
 */
public record Use(
    SourceFile file,
    int offset,
    String name,
    Access access,
    Naming naming,
    Set<Trait> traits,
    @Nullable DartType receiver,
    Meaning meaning,
    DartType type) {

  /** Identifies a use within its file, and finds the same use in another analysis of that text. */
  public record Key(int offset, String name) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return offset != other.offset
          ? Integer.compare(offset, other.offset)
          : name.compareTo(other.name);
    }
  }

  public Key key() {
    return new Key(offset, name);
  }

  /** The declaration that the use reaches, if it has one. */
  public @Nullable ExecutableElement target() {
    return meaning instanceof Meaning.Declared declared ? declared.member() : null;
  }

  public boolean isUndecided() {
    return meaning == Meaning.Undeclared.UNDECIDED;
  }

  /** The length of the name, operator or bracket at {@link #offset}. */
  public int length() {
    String text = file.text();
    int end = offset;
    while (end < text.length() && isWordCharacter(text.charAt(end))) {
      end++;
    }
    if (end > offset) {
      return end - offset;
    }
    if (access != Access.OPERATOR || name.startsWith("unary")) {
      return 1;
    }
    // `+=` and `++` are one character longer than the operator that they call.
    return name.length() + (traits.contains(Trait.COMPOUND) ? 1 : 0);
  }

  private static boolean isWordCharacter(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c == '$';
  }
}
