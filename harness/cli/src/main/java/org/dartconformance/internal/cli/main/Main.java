package org.dartconformance.internal.cli.main;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.cli.BlessCommand;
import org.dartconformance.internal.cli.CheckCommand;
import org.dartconformance.internal.cli.DiffCommand;
import org.dartconformance.internal.cli.ExecCommand;
import org.dartconformance.internal.cli.ExitCode;
import org.dartconformance.internal.cli.FormsCommand;
import org.dartconformance.internal.cli.FuzzCommand;
import org.dartconformance.internal.cli.InstallCommand;
import org.dartconformance.internal.cli.ListCommand;
import org.dartconformance.internal.cli.MergeCommand;
import org.dartconformance.internal.cli.ReportCommand;
import org.dartconformance.internal.cli.RunCommand;
import org.dartconformance.internal.cli.ShowCommand;
import org.dartconformance.internal.cli.WhatIfCommand;
import org.dartconformance.internal.cli.co19.ImportCommand;
import org.dartconformance.internal.cli.doctor.DoctorCommand;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.CommandName;
import org.dartconformance.internal.input.Fault;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.SystemEncoding;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: parses the command line, and turns every failure into a message and a code. */
@Command(
    name = "conform",
    description = "A conformance suite for the design of the Dart language.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    footer =
        "%nExit codes: 0 the gate holds, 1 it does not, 2 bad usage or input, 3 the implementation"
            + " could not start.")
public final class Main {
  private static final Set<String> NEED_NO_FOLDER = Set.of("list", "show", "doctor", "install");
  private static final int MOST_FAULTS = 500;

  /** By name, so that only the command that is called has to be inspected at start-up. */
  private static final Map<String, Supplier<Object>> COMMANDS = commands();

  private Main() {}

  private static Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("run", RunCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("list", ListCommand::new);
    commands.put("show", ShowCommand::new);
    commands.put("bless", BlessCommand::new);
    commands.put("exec", ExecCommand::new);
    commands.put("whatif", WhatIfCommand::new);
    commands.put("forms", FormsCommand::new);
    commands.put("fuzz", FuzzCommand::new);
    commands.put("report", ReportCommand::new);
    commands.put("diff", DiffCommand::new);
    commands.put("merge", MergeCommand::new);
    commands.put("doctor", DoctorCommand::new);
    commands.put("import", ImportCommand::new);
    commands.put("install", InstallCommand::new);
    return commands;
  }

  public static void main(String[] args) {
    PrintWriter out = StandardStream.writer(FileDescriptor.out);
    PrintWriter err = StandardStream.writer(FileDescriptor.err);
    System.exit(Interruption.guard(() -> executeInLocale(out, err, args)));
  }

  /** Under an ASCII locale Java garbles other names, and would read and write the wrong files. */
  private static int executeInLocale(PrintWriter out, PrintWriter err, String... args) {
    Optional<String> argument = SystemEncoding.problemWith(Stream.of(args));
    Optional<String> folder = SystemEncoding.problemWithCurrentFolder();
    if (argument.isPresent()) {
      return failed(new BadInputException("the argument " + argument.get()), err);
    } else if (folder.isPresent()
        && args.length > 0
        && COMMANDS.containsKey(args[0])
        && !NEED_NO_FOLDER.contains(args[0])) {
      return failed(new BadInputException(folder.get()), err);
    }
    int exitCode = execute(out, err, args);
    if (exitCode == ExitCode.BAD_INPUT) {
      folder.ifPresent(problem -> err.println("note: " + Printable.of(problem)));
    }
    return exitCode;
  }

  /** Runs one command in this JVM and returns its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main());
    boolean named = args.length > 0 && COMMANDS.containsKey(args[0]);
    if (!named && args.length > 0 && !args[0].startsWith("-")) {
      return failed(
          new BadInputException(Names.unknown("command", args[0], COMMANDS.keySet())), err);
    }
    COMMANDS.forEach(
        (name, command) -> {
          if (!named || name.equals(args[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, arguments) -> misused(e, err))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err));
    try {
      int exitCode = line.execute(args);
      if (out.checkError()) {
        err.println("error: standard output cannot be written, so what was printed is incomplete");
        return exitCode == ExitCode.OK ? ExitCode.BAD_INPUT : exitCode;
      }
      return exitCode;
    } catch (OutOfMemoryError e) {
      err.println(
          "error: out of memory; give Java more with "
              + (CommandName.get().startsWith("java ") ? "java -Xmx4g" : "CONFORM_JAVA_OPTS=-Xmx4g")
              + ", or use --shard");
      return ExitCode.INTERNAL_ERROR;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int misused(ParameterException e, PrintWriter err) {
    err.println("error: " + Printable.of(String.valueOf(e.getMessage())));
    if (e.getCommandLine().getParent() == null && !(e instanceof UnmatchedArgumentException)) {
      e.getCommandLine().usage(err);
    } else {
      UnmatchedArgumentException.printSuggestions(e, err);
      err.println("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    }
    return ExitCode.BAD_INPUT;
  }

  private static int failed(Exception e, PrintWriter err) {
    if (e instanceof BadInputException bad) {
      List<Fault> faults = bad.faults();
      faults.stream()
          .limit(MOST_FAULTS)
          .forEach(fault -> err.println("error: " + Printable.of(fault.toString())));
      if (faults.size() > 1) {
        err.println(
            faults.size()
                + " faults"
                + (faults.size() > MOST_FAULTS
                    ? ", of which the first " + MOST_FAULTS + " are shown"
                    : ""));
      }
      return ExitCode.BAD_INPUT;
    } else if (e instanceof InvalidPathException) {
      err.println("error: " + Printable.of(String.valueOf(e.getMessage())));
      return ExitCode.BAD_INPUT;
    } else if (e instanceof StartException) {
      err.println("error: " + Printable.of(String.valueOf(e.getMessage())));
      return ExitCode.CANNOT_START;
    } else if (e instanceof InterruptedException) {
      err.println("Interrupted.");
      return ExitCode.INTERRUPTED;
    }
    err.println("error: conform itself failed; please report this:");
    e.printStackTrace(err);
    return ExitCode.INTERNAL_ERROR;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "conform "
            + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
