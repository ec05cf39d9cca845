package org.dartconformance.internal.adapters.command;

import java.util.Set;

/** What a command's exit codes mean. A code may mean several things; the output then decides. */
public record ExitCodes(Set<Integer> ok, Set<Integer> compileError, Set<Integer> uncaughtError) {
  boolean lists(int code) {
    return ok.contains(code) || compileError.contains(code) || uncaughtError.contains(code);
  }
}
