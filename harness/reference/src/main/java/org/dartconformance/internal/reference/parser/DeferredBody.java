package org.dartconformance.internal.reference.parser;

import java.util.function.Function;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.source.Problems;
import org.jspecify.annotations.Nullable;

/** A function body of the platform, parsed on first use because a program needs few of them. */
final class DeferredBody<T> implements Supplier<T> {
  private final Cursor origin;
  private final int start;
  private final FunctionBody.Marker marker;
  private final Function<Parser, T> production;
  private @Nullable T content;

  DeferredBody(Cursor origin, FunctionBody.Marker marker, Function<Parser, T> production) {
    this.origin = origin;
    this.start = origin.index();
    this.marker = marker;
    this.production = production;
  }

  @Override
  public synchronized T get() {
    if (content == null) {
      Problems problems = new Problems();
      Parser parser = new Parser(origin.fork(problems, start));
      parser.context = BodyContext.of(marker);
      T parsed = production.apply(parser);
      if (problems.hasErrors()) {
        throw new IllegalStateException(
            "The core library does not parse: " + problems.diagnostics());
      }
      content = parsed;
    }
    return content;
  }
}
