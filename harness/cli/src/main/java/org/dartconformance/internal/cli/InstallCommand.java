package org.dartconformance.internal.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.install.Installable;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "install",
    description = "Fetches pinned implementations into the user's cache. With no name, lists them.")
public final class InstallCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", description = "Such as dart-3.7.")
  List<String> names = new ArrayList<>();

  @Override
  public Integer call() throws StartException, InterruptedException {
    Map<String, Adapter> adapters = Adapters.available();
    Map<String, Installable> pinned = new TreeMap<>();
    adapters.forEach(
        (name, adapter) -> {
          if (adapter instanceof Installable installable) {
            pinned.put(name, installable);
          }
        });
    if (names.isEmpty()) {
      pinned.forEach(
          (name, each) -> out().println(name + (each.installed() ? "  (installed)" : "")));
    }
    for (String name : names) {
      if (!pinned.containsKey(name)) {
        throw new BadInputException(
            adapters.containsKey(name)
                ? name
                    + " is not fetched by conform; these are: "
                    + String.join(", ", pinned.keySet())
                : Names.unknown("implementation", name, pinned.keySet()));
      }
    }
    for (String name : names) {
      requireNonNull(pinned.get(name)).install(out()::println);
    }
    return ExitCode.OK;
  }
}
