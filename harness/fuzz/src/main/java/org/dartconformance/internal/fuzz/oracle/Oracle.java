package org.dartconformance.internal.fuzz.oracle;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.Compilation;
import org.dartconformance.internal.reference.analysis.Platform;
import org.dartconformance.internal.reference.analysis.ProgramCompiler;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.interpreter.Interpreter;
import org.dartconformance.internal.reference.interpreter.RunSettings;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.supervision.WorkerThreads;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.dartconformance.internal.reference.value.LimitExceeded;

/** Runs programs on the reference, at the language version of the implementation under test. */
public final class Oracle implements AutoCloseable {
  /** Begins the detail of a crash that is a fault in the reference, and no limit. */
  static final String FAULT = "A fault in the reference: ";

  /** Processor time and not wall time, so that a busy machine keeps the same programs. */
  private static final Duration LIMIT = Duration.ofSeconds(2);

  private static final Duration LIMIT_FOR_FIRST = Duration.ofMinutes(5);
  private static final long WATCH_MILLIS = 50;

  /** Far below the depth of any real stack, so that no kept program is near an overflow. */
  private static final RunSettings SETTINGS =
      new RunSettings(1_000, WorkerThreads.RUN_SETTINGS.heapCheck());

  private static final ThreadMXBean CLOCKS = ManagementFactory.getThreadMXBean();

  private final Platform platform = Platform.builtIn();
  private final ExecutorService threads = Executors.newCachedThreadPool(WorkerThreads::create);
  private final Target target;

  public Oracle(Target target) {
    this.target = target;
    // The first program loads the reference's classes, which no later one should pay for.
    examine(
        new Program("void main() async => print([await 0]);", Map.of(), Set.of()),
        Features.SHIPPED,
        LIMIT_FOR_FIRST);
  }

  public Target target() {
    return target;
  }

  /** An interrupt ends this with a {@link CancellationException}, as it does the other methods. */
  public Examined examine(Program program) {
    return examineAt(program, target.version());
  }

  public Examined examineAt(Program program, LanguageVersion version) {
    return examine(
        program,
        Designs.features(program.flags()).withFlagsInOlderVersions().atVersion(version),
        LIMIT);
  }

  /** Whether the newest language gives the same result, so that the program can be a case. */
  public boolean holdsToday(Examined examined) {
    Program program = examined.program();
    Examined today = examine(program, Designs.features(program.flags()), LIMIT);
    return examined.observation() instanceof Observation.Crashed
        || (today.hasResultOf(examined) && today.errors().equals(examined.errors()));
  }

  private Examined examine(Program program, Features features, Duration limit) {
    ResolutionTable table =
        ResolutionTable.ofUsesAndTypes(file -> file.path().equals(Program.MAIN));
    AtomicLong worker = new AtomicLong(-1);
    AtomicLong started = new AtomicLong();
    Future<Observation> work =
        threads.submit(
            () -> {
              started.set(CLOCKS.getCurrentThreadCpuTime());
              worker.set(Thread.currentThread().getId());
              return compileAndRun(program, features, table);
            });
    try {
      while (worker.get() < 0
          || CLOCKS.getThreadCpuTime(worker.get()) - started.get() < limit.toNanos()) {
        try {
          return new Examined(program, work.get(WATCH_MILLIS, TimeUnit.MILLISECONDS), table);
        } catch (TimeoutException stillRunning) {
          continue;
        }
      }
      return new Examined(
          program, new Observation.TimedOut("the reference was stopped"), ResolutionTable.NONE);
    } catch (ExecutionException e) {
      return new Examined(program, failure(requireNonNull(e.getCause())), ResolutionTable.NONE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      work.cancel(true);
    }
  }

  private Observation compileAndRun(Program program, Features features, ResolutionTable table) {
    Compilation compilation = ProgramCompiler.compile(platform, program, features, table);
    FunctionElement main = compilation.main();
    if (main == null) {
      return new Observation.Analysed(compilation.diagnostics());
    }
    Interpreter.Result result = Interpreter.run(main, compilation.code(), SETTINGS);
    return new Observation.Ran(compilation.diagnostics(), result.stdout(), result.thrown());
  }

  private static Observation failure(Throwable cause) {
    boolean isLimit =
        cause instanceof UnsupportedConstruct
            || cause instanceof LimitExceeded
            || cause instanceof VirtualMachineError;
    return isLimit
        ? new Observation.Unsupported(cause.toString())
        : new Observation.Crashed(FAULT + cause);
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
