package org.dartconformance.internal.adapters.file;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an adapter file says whichever way it plugs in. */
record Basics(
    String name,
    Launcher launcher,
    Function<String, @Nullable String> kinds,
    Optional<Duration> startup) {}
