package org.dartconformance.internal.reference.resolution;

import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.source.Kind;

/** A look-up that is a compile-time error. */
public record Failure(Kind kind, String message) implements Resolution, StaticResolution {
  static Failure undefined(Object owner, MemberName name) {
    String what = name.isSetter() ? "setter" : "member";
    return new Failure(
        Kind.UNDEFINED_MEMBER, owner + " has no " + what + " '" + name.text() + "'.");
  }
}
