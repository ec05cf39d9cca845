package org.dartconformance.internal.core.whatif;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.model.Flag;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.run.Dispatcher;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.input.BadInputException;

/** Runs programs without and with a flag, and compares the two runs. Expectations play no part. */
public final class WhatIf {
  private final String flag;
  private final List<String> enabled;
  private final Vocabulary vocabulary;

  /**
   * Refuses flags that are unknown, contradict each other or cannot be off.
   *
   * @param enabled further flags, which are on in both runs
   */
  public WhatIf(String flag, List<String> enabled, Vocabulary vocabulary) {
    this.flag = flag;
    this.enabled = enabled;
    this.vocabulary = vocabulary;
    vocabulary.checkFlags(allFlags());
    if (requireNonNull(vocabulary.flags().get(flag)).status() == Flag.Status.SHIPPED) {
      throw new BadInputException(
          "'" + flag + "' has shipped, so an implementation that has it cannot turn it off");
    }
  }

  /** The flag, and those that are on both times. */
  public List<String> allFlags() {
    return Stream.concat(Stream.of(flag), enabled.stream()).distinct().toList();
  }

  /** Of subjects with one program and the same other flags, the first stands for all. */
  public Findings run(Implementation implementation, Settings settings, List<Subject> subjects)
      throws StartException, InterruptedException {
    Descriptor descriptor = implementation.descriptor();
    checkFit(descriptor);
    Map<Program, Subject> distinct = new LinkedHashMap<>();
    subjects.forEach(each -> distinct.putIfAbsent(each.with(enabled, flag, true), each));
    int given = distinct.size();
    distinct.keySet().removeIf(program -> !canRun(descriptor, program));
    if (distinct.isEmpty() && given > 0) {
      throw new BadInputException(
          "no program is selected that " + descriptor.name() + " can run with '" + flag + "'");
    }
    List<Subject> tried = List.copyOf(distinct.values());
    List<Contrast> contrasts = contrast(implementation, settings, tried);

    List<Findings.Finding> findings = new ArrayList<>();
    Map<Subject, Contrast> silent = new LinkedHashMap<>();
    int rejected = 0;
    for (int i = 0; i < tried.size(); i++) {
      Contrast contrast = contrasts.get(i);
      Findings.Effect effect = contrast.effect().orElse(null);
      if (effect == Findings.Effect.SILENT_CHANGE) {
        silent.put(tried.get(i), contrast);
      } else if (effect != null) {
        findings.add(contrast.finding(tried.get(i), effect));
      } else if (Contrast.rejected(contrast.off())) {
        rejected++;
      }
    }
    findings.addAll(confirm(implementation, settings, silent));
    findings.sort(
        Comparator.comparing(Findings.Finding::effect).thenComparing(Findings.Finding::id));
    List<String> flags = List.copyOf(new TreeSet<>(descriptor.flags()));
    return new Findings(
        Findings.FORMAT,
        flag,
        new Results.Tested(descriptor.name(), descriptor.version(), descriptor.level(), flags),
        tried.size() - findings.size(),
        rejected,
        given - tried.size(),
        findings);
  }

  private void checkFit(Descriptor descriptor) {
    List<String> lacked =
        allFlags().stream().filter(each -> !descriptor.flags().contains(each)).toList();
    if (!lacked.isEmpty()) {
      throw new BadInputException(
          descriptor.name() + " does not support " + String.join(", ", lacked));
    } else if (descriptor.level() != Level.RUN) {
      throw new BadInputException(
          descriptor.name() + " does not run programs, so it would miss every silent change");
    }
  }

  private boolean canRun(Descriptor descriptor, Program program) {
    return descriptor.flags().containsAll(program.flags())
        && vocabulary.conflictAmong(program.flags()).isEmpty();
  }

  /** A program that prints the time changes with no help from the flag, so each runs again. */
  private List<Findings.Finding> confirm(
      Implementation implementation, Settings settings, Map<Subject, Contrast> changed)
      throws StartException, InterruptedException {
    List<Subject> subjects = List.copyOf(changed.keySet());
    Iterator<Contrast> repeats = contrast(implementation, settings, subjects).iterator();
    List<Findings.Finding> findings = new ArrayList<>();
    changed.forEach(
        (subject, first) -> {
          boolean repeated = first.equals(repeats.next());
          findings.add(
              first.finding(
                  subject, repeated ? Findings.Effect.SILENT_CHANGE : Findings.Effect.UNDECIDED));
        });
    return findings;
  }

  private List<Contrast> contrast(
      Implementation implementation, Settings settings, List<Subject> subjects)
      throws StartException, InterruptedException {
    List<Program> programs = new ArrayList<>();
    for (Subject subject : subjects) {
      programs.add(subject.with(enabled, flag, false));
      programs.add(subject.with(enabled, flag, true));
    }
    List<Observation> seen =
        programs.isEmpty() ? List.of() : Dispatcher.observe(implementation, settings, programs);
    return IntStream.range(0, subjects.size())
        .mapToObj(i -> new Contrast(seen.get(2 * i), seen.get(2 * i + 1)))
        .toList();
  }
}
