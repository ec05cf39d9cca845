package org.dartconformance.internal.cli;

import java.io.PrintWriter;
import java.util.Objects;

/**
 * Standard output, with colour and a status line where it is a terminal and plain lines elsewhere.
 */
public final class Terminal {
  private static final String ESCAPE = "\033[";

  private final PrintWriter out;
  private final boolean interactive;
  private final boolean coloured;
  private boolean statusShown;

  public Terminal(PrintWriter out) {
    this.out = out;
    this.interactive = System.console() != null && !"dumb".equals(System.getenv("TERM"));
    this.coloured = interactive && Objects.toString(System.getenv("NO_COLOR"), "").isEmpty();
  }

  boolean interactive() {
    return interactive;
  }

  /** Prints lines above the status line. */
  public synchronized void println(String text) {
    clearStatus();
    out.println(text);
  }

  /** Replaces the status line. */
  synchronized void status(String text) {
    out.print("\r" + ESCAPE + "K" + text);
    out.flush();
    statusShown = true;
  }

  synchronized void clearStatus() {
    if (statusShown) {
      status("");
      statusShown = false;
    }
  }

  public String good(String text) {
    return styled("1;32", text);
  }

  public String bad(String text) {
    return styled("1;31", text);
  }

  public String strong(String text) {
    return styled("1", text);
  }

  private String styled(String code, String text) {
    return coloured ? ESCAPE + code + "m" + text + ESCAPE + "0m" : text;
  }
}
