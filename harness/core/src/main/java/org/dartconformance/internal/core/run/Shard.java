package org.dartconformance.internal.core.run;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.input.BadInputException;

/** One of {@code count} parts of a run, counted from 1. */
public record Shard(int index, int count) {
  private static final Pattern FORM = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

  public Shard {
    if (index < 1 || index > count) {
      throw new BadInputException(
          "there is no shard " + index + "/" + count + "; shards are counted from 1 to N");
    }
  }

  public static Shard parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new BadInputException("'" + text + "' is not a shard; write I/N, such as 1/4");
    }
    return new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
  }

  /**
   * Assigns the cases round-robin. They come sorted by id, so the shards are the same on every
   * machine, sizes differ by one at most, and each feature is spread over the shards.
   */
  List<TestCase> of(List<TestCase> cases) {
    return IntStream.range(0, cases.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(cases::get)
        .toList();
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
