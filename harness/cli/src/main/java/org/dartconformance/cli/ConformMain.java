package org.dartconformance.cli;

import org.dartconformance.internal.cli.main.Main;
import org.dartconformance.internal.input.CommandName;

/** Starts {@code conform}. Name it to {@code java -cp} when an adapter is on the class path too. */
public final class ConformMain {
  private ConformMain() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    CommandName.noteLaunch(ConformMain.class);
    Main.main(args);
  }
}
