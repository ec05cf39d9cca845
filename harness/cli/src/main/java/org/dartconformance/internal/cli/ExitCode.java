package org.dartconformance.internal.cli;

/** The exit codes of every command. */
public final class ExitCode {
  public static final int OK = 0;
  public static final int GATE_FAILS = 1;
  public static final int BAD_INPUT = 2;
  public static final int CANNOT_START = 3;

  /** A fault of the harness itself, as in {@code sysexits.h}. */
  public static final int INTERNAL_ERROR = 70;

  /** What a shell reports after Ctrl-C. */
  public static final int INTERRUPTED = 130;

  private ExitCode() {}
}
