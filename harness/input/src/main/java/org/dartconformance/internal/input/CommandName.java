package org.dartconformance.internal.input;

import java.io.File;
import java.util.regex.Pattern;

/** What the user types to start the harness, for hints that they can paste into a shell. */
public final class CommandName {
  /** The property in which a launcher says how it was called, quoted for a POSIX shell. */
  public static final String PROPERTY = "conform.command";

  private static final Pattern SAFE_IN_SHELL = Pattern.compile("[\\w@%+=:,./-]+");

  private CommandName() {}

  /** Such as {@code ./conform} or {@code java -jar conform.jar}. */
  public static String get() {
    boolean inCheckout = !System.getProperty("conform.home", "").isEmpty();
    return System.getProperty(PROPERTY, inCheckout ? "./conform" : "java -jar conform.jar");
  }

  /** Notes how this JVM was started, for a {@code main} that no script has called. */
  public static void noteLaunch(Class<?> main) {
    if (System.getProperty(PROPERTY) != null || !System.getProperty("conform.home", "").isEmpty()) {
      return;
    }
    String classPath = System.getProperty("java.class.path", "");
    boolean oneJar = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
    System.setProperty(
        PROPERTY,
        oneJar
            ? "java -jar " + quote(classPath)
            : "java -cp " + quote(classPath) + " " + main.getName());
  }

  /** The word as a POSIX shell reads it back unchanged. */
  public static String quote(String word) {
    return SAFE_IN_SHELL.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
