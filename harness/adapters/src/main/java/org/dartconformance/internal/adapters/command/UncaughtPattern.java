package org.dartconformance.internal.adapters.command;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dartconformance.api.Thrown;

/**
 * Finds an uncaught error in a run's standard error.
 *
 * @param groups those of {@link #GROUPS} that the pattern has
 * @param types for tools that print an error's text and not its type; the first match wins
 */
public record UncaughtPattern(Pattern pattern, Set<String> groups, List<ErrorType> types) {
  public static final List<String> GROUPS = List.of("type", "message");

  /** An error whose type or message matches is an instance of all these classes. */
  public record ErrorType(List<String> classes, List<Pattern> patterns) {}

  public Optional<Thrown> find(String stderr) {
    Matcher match = pattern.matcher(DiagnosticPattern.plain(stderr));
    if (!match.find()) {
      return Optional.empty();
    }
    String type = groups.contains("type") ? Objects.toString(match.group("type"), "") : "";
    String message =
        (groups.contains("message") ? Objects.toString(match.group("message"), "") : match.group())
            .stripTrailing();
    String telling = type.isEmpty() ? message : type;
    List<String> classes =
        types.stream()
            .filter(each -> each.patterns().stream().anyMatch(p -> p.matcher(telling).find()))
            .map(ErrorType::classes)
            .findFirst()
            .orElse(List.of());
    return Optional.of(
        new Thrown(type.isEmpty() && !classes.isEmpty() ? classes.get(0) : type, classes, message));
  }
}
