package org.dartconformance.internal.adapters.install;

import java.util.List;
import org.dartconformance.api.StartException;

/** Tells the user which system packages to install. */
public final class SystemPackages {
  private SystemPackages() {}

  /** The packages have their Debian and Ubuntu names. */
  public static StartException missing(String purpose, List<String> packages) {
    return new StartException(
        purpose
            + " needs system packages that are missing: "
            + String.join(", ", packages)
            + "\nOn Debian or Ubuntu: sudo apt-get install "
            + String.join(" ", packages));
  }
}
