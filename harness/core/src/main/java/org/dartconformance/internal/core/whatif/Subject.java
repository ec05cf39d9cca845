package org.dartconformance.internal.core.whatif;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.TestCase;
import org.jspecify.annotations.Nullable;

/**
 * A program to try a flag on.
 *
 * @param program with the flags that are on either way
 * @param fileNames gives the user's name for a file of the program
 */
public record Subject(
    String id, @Nullable String title, Program program, UnaryOperator<String> fileNames) {

  public static Subject of(TestCase testCase) {
    String title = testCase.title().isEmpty() ? null : testCase.title();
    return new Subject(testCase.id(), title, testCase.program(), UnaryOperator.identity());
  }

  /** The program with these flags on as well, and with {@code flag} on or off. */
  Program with(Collection<String> enabled, String flag, boolean on) {
    Set<String> flags = new HashSet<>(program.flags());
    flags.addAll(enabled);
    if (on) {
      flags.add(flag);
    } else {
      flags.remove(flag);
    }
    return new Program(program.source(), program.files(), flags);
  }
}
