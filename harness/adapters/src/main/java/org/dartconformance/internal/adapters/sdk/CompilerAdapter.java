package org.dartconformance.internal.adapters.sdk;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.DataFiles;
import org.dartconformance.internal.adapters.KindMapping;
import org.dartconformance.internal.adapters.command.Commands;
import org.dartconformance.internal.adapters.command.DiagnosticPattern;
import org.dartconformance.internal.adapters.command.ExitCodes;
import org.dartconformance.internal.adapters.command.Template;
import org.dartconformance.internal.adapters.install.SystemPackages;
import org.dartconformance.internal.adapters.node.Node;
import org.dartconformance.internal.adapters.vm.UncaughtError;

/** A compiler of the user's SDK, whose output is then run. */
public abstract class CompilerAdapter implements Adapter {
  private static final int UNCAUGHT_ERROR = 255;

  /** The line above carets is quoted source, whatever it looks like. */
  private static final Pattern DIAGNOSTIC =
      Pattern.compile(
          "^(?<file>\\S.*?):(?<line>\\d+):(?<column>\\d+):[ \\n](?<severity>Error|Warning): (?<message>.*+)(?!\\n *\\^+ *$)",
          Pattern.MULTILINE);

  @Override
  public Implementation start(Settings settings) throws StartException, InterruptedException {
    return Sdk.tried(on(Sdk.ofUser(settings), settings));
  }

  abstract Implementation on(Sdk sdk, Settings settings) throws StartException;

  Commands commands(
      Sdk sdk,
      Settings settings,
      Template.Step compile,
      Set<Integer> compileError,
      Template.Step run)
      throws StartException {
    Template template =
        new Template(
            compile,
            run,
            new ExitCodes(Set.of(0), compileError, Set.of(UNCAUGHT_ERROR)),
            new DiagnosticPattern(
                DIAGNOSTIC,
                Set.of("file", "line", "column", "severity", "message"),
                KindMapping.frontEnd()::kindOf),
            UncaughtError::in,
            Sdk.STARTUP);
    return new Commands(sdk.descriptor(name(), Level.RUN), template, settings.timeout());
  }

  /** {@code dart compile exe}. */
  public static final class Aot extends CompilerAdapter {
    private static final String OUTPUT = "conform_program.exe";

    /** Older releases exit with the first. */
    private static final Set<Integer> COMPILE_ERROR = Set.of(64, 254);

    @Override
    public String name() {
      return "dart-aot";
    }

    @Override
    Implementation on(Sdk sdk, Settings settings) throws StartException {
      return new Guarded(
          commands(
              sdk,
              settings,
              (folder, program) ->
                  sdk.command(
                      List.of("compile", "exe"), program.flags(), "-o", OUTPUT, Guarded.ENTRY),
              COMPILE_ERROR,
              (folder, program) -> new ProcessBuilder(folder.resolve(OUTPUT).toString())),
          Map.of());
    }
  }

  /** {@code dart compile js}, with its output on Node.js. */
  public static final class Js extends CompilerAdapter {
    private static final String OUTPUT = "conform_program.js";
    private static final String HOST = "conform_host.cjs";

    @Override
    public String name() {
      return "dart2js";
    }

    @Override
    Implementation on(Sdk sdk, Settings settings) throws StartException {
      Path node =
          Node.any().orElseThrow(() -> SystemPackages.missing("dart2js", List.of("nodejs")));
      return new Guarded(
          commands(
              sdk,
              settings,
              (folder, program) ->
                  sdk.command(
                      List.of("compile", "js"), program.flags(), "-o", OUTPUT, Guarded.ENTRY),
              Set.of(1),
              (folder, program) -> new ProcessBuilder(node.toString(), HOST, OUTPUT)),
          Map.of(HOST, DataFiles.text("sdk/host.cjs")));
    }
  }
}
