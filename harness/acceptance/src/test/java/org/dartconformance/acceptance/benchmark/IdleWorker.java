package org.dartconformance.acceptance.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** A worker that does nothing: it answers that each program ran and printed nothing. */
public final class IdleWorker {
  private static final String ID = "{\"id\":";

  private IdleWorker() {}

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    input.readLine();
    System.out.println(
        "{\"type\":\"hello\",\"protocol\":1,\"name\":\"idle\",\"version\":\"1\",\"level\":\"run\",\"flags\":[]}");
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      StringBuilder answers = new StringBuilder();
      for (int at = line.indexOf(ID); at >= 0; at = line.indexOf(ID, at + 1)) {
        answers
            .append(line, at, line.indexOf(',', at))
            .append(",\"type\":\"ran\",\"stdout\":\"\"}\n");
      }
      System.out.print(answers);
      System.out.flush();
    }
  }
}
