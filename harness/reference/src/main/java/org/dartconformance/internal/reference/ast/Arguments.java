package org.dartconformance.internal.reference.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument list in source order. Its offset is that of the opening parenthesis. */
public record Arguments(int offset, List<Argument> list) implements Node {
  /** An argument, or a field of a record literal. */
  public record Argument(@Nullable Name name, Expression value) {}
}
