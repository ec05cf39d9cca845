package org.dartconformance.internal.reference;

import java.time.Duration;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.interpreter.Interpreter;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.value.LimitExceeded;

/** Compiles and runs each program on a thread with a deep stack, and turns any end into a fact. */
final class Reference implements Implementation {
  private final Duration timeout;
  private final ExecutorService threads = Executors.newCachedThreadPool(Reference::newThread);

  Reference(Duration timeout) {
    this.timeout = timeout;
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "reference", Interpreter.STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public Descriptor descriptor() {
    Set<String> flags = new HashSet<>();
    for (Flag flag : Flag.values()) {
      flags.add(flag.id());
    }
    return new Descriptor(ReferenceAdapter.NAME, "3.10", Level.RUN, flags);
  }

  @Override
  public Observation observe(Program program) throws InterruptedException {
    Future<Observation> observation = threads.submit(() -> compileAndRun(program));
    try {
      return observation.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return new Observation.TimedOut(
          "The program was stopped after " + timeout.toMillis() + " ms.");
    } catch (ExecutionException e) {
      return describe(Objects.requireNonNull(e.getCause()));
    } finally {
      observation.cancel(true);
    }
  }

  private static Observation compileAndRun(Program program) {
    Problems problems = new Problems();
    Compilation compilation = Compiler.compile(program, Flags.features(program.flags()), problems);
    FunctionElement main = compilation.main();
    if (problems.hasErrors()) {
      return new Observation.Analysed(problems.diagnostics());
    }
    Interpreter.Result result = Interpreter.run(Objects.requireNonNull(main), compilation.bodies());
    return new Observation.Ran(problems.diagnostics(), result.stdout(), result.thrown());
  }

  private static Observation describe(Throwable failure) {
    if (failure instanceof UnsupportedConstruct unsupported) {
      return new Observation.Unsupported(
          "The reference does not support " + unsupported.construct() + ".");
    }
    if (failure instanceof LimitExceeded) {
      return new Observation.Crashed(String.valueOf(failure.getMessage()));
    }
    if (failure instanceof OutOfMemoryError) {
      return new Observation.Crashed("The program ran out of memory.");
    }
    if (failure instanceof StackOverflowError) {
      return new Observation.Crashed("The program, or a type in it, is nested too deeply.");
    }
    StackTraceElement[] frames = failure.getStackTrace();
    String place = frames.length == 0 ? "" : " at " + placeInReference(frames);
    return new Observation.Crashed("A fault in the reference: " + failure + place);
  }

  private static StackTraceElement placeInReference(StackTraceElement[] frames) {
    for (StackTraceElement frame : frames) {
      if (frame.getClassName().startsWith(Reference.class.getPackageName())) {
        return frame;
      }
    }
    return frames[0];
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
