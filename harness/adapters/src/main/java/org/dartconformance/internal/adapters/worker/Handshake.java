package org.dartconformance.internal.adapters.worker;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Level;
import org.dartconformance.internal.input.Names;

/**
 * What a worker says of itself in its first line.
 *
 * @param batch the most programs that it takes at once
 */
record Handshake(Descriptor descriptor, int batch) {
  static final int PROTOCOL = 1;

  private static final int DEFAULT_BATCH = 100;
  private static final List<String> LEVELS = Stream.of(Level.values()).map(Names::of).toList();

  static Handshake of(Message hello) throws Breakdown {
    hello.oneOf("type", List.of("hello"));
    int protocol = hello.number("protocol", 1);
    if (protocol != PROTOCOL) {
      throw Breakdown.because(
          "speaks protocol " + protocol + ", and this release speaks " + PROTOCOL);
    }
    hello.allowOnly("type", "protocol", "name", "version", "level", "flags", "batch");
    return new Handshake(
        new Descriptor(
            hello.text("name"),
            hello.text("version"),
            Names.parse(Level.class, "level", hello.oneOf("level", LEVELS)),
            Set.copyOf(hello.texts("flags"))),
        hello.has("batch") ? hello.number("batch", 1) : DEFAULT_BATCH);
  }
}
