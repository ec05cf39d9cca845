package org.dartconformance.api;

import org.jspecify.annotations.Nullable;

/**
 * A long-lived process died, hung or broke its protocol, and the adapter went on without it.
 *
 * @param reason one line, such as "the worker ended with exit code 139"
 * @param exitCode null if the adapter had to end the process
 * @param stderr an excerpt of its standard error
 * @param explained whether a program that it was working on was reported as crashed or timed out
 */
public record Restart(
    String reason, @Nullable Integer exitCode, String stderr, boolean explained) {}
