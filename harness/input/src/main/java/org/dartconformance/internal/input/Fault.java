package org.dartconformance.internal.input;

/**
 * One thing wrong with the user's input.
 *
 * @param file as the user would name it; empty if the fault is in no file
 * @param line counted from 1; 0 if the fault concerns the whole file
 */
public record Fault(String file, int line, String cause) {
  /** The same place, with a cause that starts with "warning:". */
  public Fault asWarning() {
    return new Fault(file, line, "warning: " + cause);
  }

  @Override
  public String toString() {
    return file.isEmpty() ? cause : file + (line > 0 ? ":" + line : "") + ": " + cause;
  }
}
