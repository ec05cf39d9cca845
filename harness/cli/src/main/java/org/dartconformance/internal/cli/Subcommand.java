package org.dartconformance.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands have in common: their two output streams. */
public abstract class Subcommand implements Callable<Integer> {
  /** Where results and reports go unless {@code --out} says otherwise. */
  public static final String DEFAULT_OUT = "conform-out";

  @Spec private @Nullable CommandSpec spec;

  protected PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  /** Prints the warnings about the suite's case files. */
  protected void warnOf(Suite suite) {
    suite.warningLines().forEach(line -> err().println(Printable.of(line)));
    err().flush();
  }

  /** Whether the user typed the option, and did not leave it to its default. */
  protected boolean given(String option) {
    return requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option);
  }

  protected PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }
}
