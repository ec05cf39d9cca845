package org.dartconformance.internal.adapters.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A worker whose programs are words that say how to misbehave. Any other program is printed back.
 * An argument replaces the handshake.
 */
final class FakeWorker {
  static final String HELLO =
      "{'type':'hello','protocol':1,'name':'fake','version':'1.2','level':'run','flags':['variance']}";

  private static final Pattern PROGRAM =
      Pattern.compile("\"id\":(\\d+),\"files\":\\{\"main.dart\":\"([^\"]*)\"");

  private static boolean poisoned;

  private FakeWorker() {}

  public static void main(String[] args) throws Exception {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    input.readLine();
    say((args.length > 0 ? args[0] : HELLO) + "\n");
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      List<MatchResult> programs = new ArrayList<>(PROGRAM.matcher(line).results().toList());
      if (line.contains("\"backwards\"")) {
        Collections.reverse(programs);
      }
      for (MatchResult program : programs) {
        answer(program.group(1), program.group(2));
      }
    }
  }

  private static void answer(String id, String source) throws InterruptedException {
    if (poisoned) {
      System.exit(9);
    }
    String echo = "{'type':'ran','id':" + id + ",'stdout':'" + source + "'}\n";
    System.err.println("working on " + source);
    switch (source) {
      case "crash" -> System.exit(7);
      case "hang" -> Thread.sleep(Long.MAX_VALUE);
      case "garbage" -> say("Segmentation fault\n");
      case "half" -> {
        say(echo.substring(0, 13));
        System.exit(0);
      }
      case "endless-line" -> forever("x".repeat(1 << 16));
      case "endless-blanks" -> forever("\n".repeat(1 << 10));
      case "big-output" -> say(echo.replace(source, "x".repeat((1 << 20) + 1)));
      case "noisy" -> {
        System.err.println("noise\n".repeat(500_000));
        say(echo);
      }
      case "split" -> trickle(echo.replace(source, "é\uD83C\uDFAF").replace("\n", "\r\n\n"));
      case "twice" -> say(echo + echo.replace(source, "second thoughts"));
      case "poison" -> {
        say(echo);
        poisoned = true;
      }
      case "last-words" -> {
        say(echo);
        System.exit(139);
      }
      case "pid" -> say(echo.replace(source, String.valueOf(ProcessHandle.current().pid())));
      default -> say(source.startsWith("{") ? source.replace("ID", id) + "\n" : echo);
    }
  }

  private static void say(String text) {
    System.out.writeBytes(text.replace('\'', '"').getBytes(UTF_8));
    System.out.flush();
  }

  private static void forever(String text) {
    while (!System.out.checkError()) {
      say(text);
    }
  }

  private static void trickle(String text) throws InterruptedException {
    for (byte each : text.replace('\'', '"').getBytes(UTF_8)) {
      System.out.write(each);
      System.out.flush();
      Thread.sleep(2);
    }
  }
}
