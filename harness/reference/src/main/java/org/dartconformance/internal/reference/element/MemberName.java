package org.dartconformance.internal.reference.element;

import org.jspecify.annotations.Nullable;

/**
 * The key of a member: private names of two libraries differ, and so do a getter's and setter's.
 */
public final class MemberName {
  public static final MemberName CALL = of("call");
  public static final MemberName EQUALS = of("==");
  public static final MemberName NO_SUCH_METHOD = of("noSuchMethod");
  public static final MemberName UNNAMED = of("");

  /** The characters that an operator's name can end with. */
  private static final String OPERATOR_ENDS = "+-*/%~<>=&|^]";

  private final String text;
  private final @Nullable LibraryElement privateTo;
  private final boolean setter;

  private MemberName(String text, @Nullable LibraryElement privateTo, boolean setter) {
    this.text = text;
    this.privateTo = privateTo;
    this.setter = setter;
  }

  /** A public name. */
  public static MemberName of(String text) {
    return new MemberName(text, null, false);
  }

  /** The name that this text means in that library. */
  public static MemberName of(String text, LibraryElement library) {
    return new MemberName(text, text.startsWith("_") ? library : null, false);
  }

  /** The base name, with no {@code =} for a setter. */
  public String text() {
    return text;
  }

  /** The library of a private name. */
  public @Nullable LibraryElement privateTo() {
    return privateTo;
  }

  public boolean isSetter() {
    return setter;
  }

  public boolean isOperator() {
    return !text.isEmpty() && OPERATOR_ENDS.indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  public boolean isAccessibleIn(LibraryElement library) {
    return privateTo == null || privateTo == library;
  }

  /** The name of the setter with this base name. */
  public MemberName setter() {
    return setter ? this : new MemberName(text, privateTo, true);
  }

  /** The name of the getter or method with this base name. */
  public MemberName getter() {
    return setter ? new MemberName(text, privateTo, false) : this;
  }

  /** The other name with this base name: getter and setter, or {@code []} and {@code []=}. */
  public MemberName counterpart() {
    return switch (text) {
      case "[]" -> of("[]=");
      case "[]=" -> of("[]");
      default -> new MemberName(text, privateTo, !setter);
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MemberName that
        && setter == that.setter
        && privateTo == that.privateTo
        && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return setter ? ~text.hashCode() : text.hashCode();
  }

  @Override
  public String toString() {
    return setter ? text + "=" : text;
  }
}
