package org.dartconformance.internal.reference.resolution;

import java.util.List;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.source.Kind;

/**
 * A look-up that finds nothing to use. It is a compile-time error, unless it is unknown.
 *
 * @param suppliers the missing things that may have what was looked for
 */
public record Failure(Kind kind, String message, List<String> suppliers)
    implements Resolution, StaticResolution {
  public Failure(Kind kind, String message) {
    this(kind, message, List.of());
  }

  /** This failure, which is no error if one of these missing things supplies the name. */
  public Failure unless(List<String> missing) {
    return missing.isEmpty() ? this : new Failure(kind, message, missing);
  }

  public boolean isUnknown() {
    return !suppliers.isEmpty();
  }

  static Failure undefined(Object owner, MemberName name) {
    String what = name.isSetter() ? "setter" : "member";
    return new Failure(
        Kind.UNDEFINED_MEMBER, owner + " has no " + what + " '" + name.text() + "'.");
  }
}
