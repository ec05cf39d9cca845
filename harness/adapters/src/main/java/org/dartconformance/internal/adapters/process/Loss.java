package org.dartconformance.internal.adapters.process;

import java.util.Collection;
import java.util.Objects;
import org.dartconformance.api.Restart;
import org.jspecify.annotations.Nullable;

/**
 * A process that died, hung or broke its protocol.
 *
 * @param exitCode null if it had to be ended
 */
public record Loss(String reason, @Nullable Integer exitCode, String stderr) {
  /** The reason, followed by what the process wrote to standard error. */
  public String account() {
    return reason + (stderr.isBlank() ? "" : "\nstderr:\n" + stderr.stripTrailing());
  }

  public Restart restart(boolean explained) {
    return new Restart(reason, exitCode, stderr, explained);
  }

  /** A restart that is explained if one of the programs, tried alone, ended a process alike. */
  public Restart restart(Collection<Loss> blamed) {
    return restart(blamed.stream().anyMatch(each -> Objects.equals(each.exitCode, exitCode)));
  }
}
