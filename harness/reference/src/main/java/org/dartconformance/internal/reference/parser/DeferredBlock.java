package org.dartconformance.internal.reference.parser;

import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Statement.Block;
import org.dartconformance.internal.reference.source.Problems;
import org.jspecify.annotations.Nullable;

/** A block of the core library, parsed on first use because a program needs few of them. */
final class DeferredBlock implements Supplier<Block> {
  private final Cursor origin;
  private final int start;
  private final FunctionBody.Marker marker;
  private @Nullable Block block;

  DeferredBlock(Cursor origin, FunctionBody.Marker marker) {
    this.origin = origin;
    this.start = origin.index();
    this.marker = marker;
  }

  @Override
  public synchronized Block get() {
    if (block == null) {
      Problems problems = new Problems();
      Parser parser = new Parser(origin.fork(problems, start));
      parser.context = BodyContext.of(marker);
      Block parsed = parser.statements().block();
      if (problems.hasErrors()) {
        throw new IllegalStateException(
            "The core library does not parse: " + problems.diagnostics());
      }
      block = parsed;
    }
    return block;
  }
}
