package org.dartconformance.internal.adapters.vm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dartconformance.api.Thrown;

/** Reads the account of an uncaught error that {@code guard.dart} gives. */
public final class UncaughtError {
  private static final Pattern ACCOUNT =
      Pattern.compile("(?m)^conform-uncaught (\\S*) (\\S*) (\\S*)$");

  private UncaughtError() {}

  /** Nothing if the error went round the runner's zone, so that only its text is known. */
  public static Optional<Thrown> in(String text) {
    Matcher account = ACCOUNT.matcher(text);
    if (!account.find()) {
      return Optional.empty();
    }
    String supertypes = URLDecoder.decode(account.group(2), UTF_8);
    return Optional.of(
        new Thrown(
            URLDecoder.decode(account.group(1), UTF_8),
            supertypes.isEmpty() ? List.of() : List.of(supertypes.split(",")),
            URLDecoder.decode(account.group(3), UTF_8)));
  }
}
