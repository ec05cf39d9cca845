package org.dartconformance.internal.adapters.file;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.worker.WorkerCommand;
import org.dartconformance.internal.adapters.worker.Workers;
import org.dartconformance.internal.input.YamlMap;

/** A file that names the command of a worker. */
final class WorkerAdapter implements Adapter {
  private final Basics basics;
  private final Words command;
  private final Set<String> kinds;

  WorkerAdapter(Basics basics, YamlMap root, Set<String> kinds) {
    this.basics = basics;
    this.command = basics.launcher().command(root.required("worker").orElseThrow(), List.of());
    this.kinds = kinds;
  }

  @Override
  public String name() {
    return basics.name();
  }

  @Override
  public Implementation start(Settings settings) throws StartException, InterruptedException {
    basics.launcher().requireVariables();
    return Workers.start(
        new WorkerCommand(
            basics.launcher().process(command, Map.of()),
            basics.startup().orElse(WorkerCommand.DEFAULT_STARTUP),
            kinds,
            basics.kinds()),
        settings,
        () -> {});
  }
}
