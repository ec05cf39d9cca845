package org.dartconformance.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.run.Scope;

/** How many of the possible pairs of forms one half of a feature's cases reach. */
public final class PairCoverage {
  private final String feature;
  private final Scope scope;
  private final Set<Target> possible;
  private final List<Target> gaps;

  PairCoverage(String feature, Scope scope, Set<Target> possible, Set<Target> reached) {
    this.feature = feature;
    this.scope = scope;
    this.possible = possible;
    gaps = possible.stream().filter(target -> !reached.contains(target)).sorted().toList();
  }

  public String feature() {
    return feature;
  }

  public Scope scope() {
    return scope;
  }

  public int possible() {
    return possible.size();
  }

  public int reached() {
    return possible.size() - gaps.size();
  }

  /** Rounded down, so that a miss never shows as the figure that was asked for. */
  public int percent() {
    return possible.isEmpty() ? 0 : 100 * reached() / possible();
  }

  /**
   * What is not reached, as lines such as "setter: cascade, super". Each line takes the form with
   * the most gaps left, so that the first lines name the cases that are most worth writing.
   */
  public List<String> gapLines() {
    List<String> lines = new ArrayList<>();
    List<Target> left = new ArrayList<>(gaps.stream().filter(gap -> !gap.rejected()).toList());
    while (!left.isEmpty()) {
      Form worst =
          Arrays.stream(Form.values())
              .max(Comparator.comparing(form -> partners(form, left).size()))
              .orElseThrow();
      lines.add(worst + ": " + join(partners(worst, left)));
      left.removeIf(gap -> gap.forms().contains(worst));
    }
    List<Target> rejected = gaps.stream().filter(Target::rejected).toList();
    List<Form> alone =
        rejected.stream().filter(gap -> gap.second() == null).map(Target::first).toList();
    if (!alone.isEmpty()) {
      lines.add("rejected: " + join(alone));
    }
    for (Form declaration : Axis.DECLARATION.forms()) {
      List<Form> members = partners(declaration, rejected);
      if (!members.isEmpty()) {
        lines.add("rejected in " + declaration + ": " + join(members));
      }
    }
    return lines;
  }

  private static List<Form> partners(Form form, List<Target> targets) {
    return targets.stream()
        .filter(target -> target.first() == form || target.second() == form)
        .flatMap(target -> target.forms().stream())
        .filter(other -> other != form)
        .sorted()
        .toList();
  }

  private static String join(List<Form> forms) {
    return forms.stream().map(Form::toString).collect(Collectors.joining(", "));
  }
}
