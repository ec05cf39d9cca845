package org.dartconformance.internal.reference.ast;

import org.jspecify.annotations.Nullable;

/** {@code pattern when guard}. */
public record GuardedPattern(Pattern pattern, @Nullable Expression guard) {}
