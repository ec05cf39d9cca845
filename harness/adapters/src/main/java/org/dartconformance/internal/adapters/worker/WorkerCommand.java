package org.dartconformance.internal.adapters.worker;

import java.time.Duration;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How to start a worker and read its diagnostics.
 *
 * @param startup the limit for the handshake
 * @param kinds the kinds that it may name
 * @param kindOfMessage gives a kind to a diagnostic that names none
 */
public record WorkerCommand(
    ProcessBuilder process,
    Duration startup,
    Set<String> kinds,
    Function<String, @Nullable String> kindOfMessage) {
  public static final Duration DEFAULT_STARTUP = Duration.ofSeconds(60);
}
