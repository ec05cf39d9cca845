package org.dartconformance.acceptance.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dartconformance.internal.cli.main.Main;

/** One call of the {@code conform} command in this JVM. */
public record Conform(int exitCode, String out, String err) {
  public static final Path HOME = Path.of(System.getProperty("conform.home"));
  public static final Path JAR = HOME.resolve("harness/cli/target/conform.jar");

  /** Each argument is taken as its text, so paths can be passed as they are. */
  public static Conform call(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Main.execute(
            new PrintWriter(out), new PrintWriter(err), words(arguments).toArray(String[]::new));
    return new Conform(exitCode, out.toString(), err.toString());
  }

  /** The packaged command as a process of its own, on the checkout's suite. */
  public static ProcessBuilder process(Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dconform.home=" + HOME,
                "-jar",
                JAR.toString()));
    command.addAll(words(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  /** Runs a process to its end. Both of its streams are in {@link #out}. */
  public static Conform finish(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Conform(process.waitFor(), output, "");
  }

  private static List<String> words(Object... arguments) {
    return Stream.of(arguments).map(String::valueOf).toList();
  }
}
