package org.dartconformance.internal.reference.parser;

import org.dartconformance.internal.reference.ast.FunctionBody;

/**
 * What encloses the code being parsed.
 *
 * @param barredDepth the bracket depth at which {@code (a) {} } and {@code (a) =>} are not function
 *     literals, because the body belongs to a constructor or the arrow to a case; otherwise -1
 */
record BodyContext(FunctionBody.Marker marker, boolean inLoop, boolean inSwitch, int barredDepth) {
  static BodyContext of(FunctionBody.Marker marker) {
    return new BodyContext(marker, false, false, -1);
  }

  BodyContext enterLoop() {
    return new BodyContext(marker, true, inSwitch, barredDepth);
  }

  BodyContext enterSwitch() {
    return new BodyContext(marker, inLoop, true, barredDepth);
  }

  BodyContext barFunctionLiterals(int depth) {
    return new BodyContext(marker, inLoop, inSwitch, depth);
  }

  /** Whether {@code await} and {@code yield} are reserved. */
  boolean isSuspending() {
    return marker != FunctionBody.Marker.SYNC;
  }
}
