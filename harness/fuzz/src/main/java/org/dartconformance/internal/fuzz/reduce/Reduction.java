package org.dartconformance.internal.fuzz.reduce;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.dartconformance.api.Program;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks one program in rounds. In each, the caller takes {@link #propose}, tries those programs
 * together with the proposals of other reductions, and reports back through {@link #learn}.
 */
public final class Reduction {
  private enum Stage {
    TREE,
    TOKENS,
    LAYOUT,
    DONE
  }

  private final int width;
  private final Predicate<Program> isViable;
  private final Set<String> refused = new HashSet<>();
  private final Set<Program> tried = new HashSet<>();
  private final Map<Program, List<Cut>> proposed = new LinkedHashMap<>();
  private final Deque<Cut> pending = new ArrayDeque<>();
  private Program best;
  private @Nullable Program combined;
  private Stage stage = Stage.TREE;
  private boolean shrankInThisPass;

  /**
   * Starts from a program that has the property.
   *
   * @param width the most programs to propose in a round
   * @param isViable a cheap test that every proposed program passes
   */
  public Reduction(Program program, int width, Predicate<Program> isViable) {
    this.best = program;
    this.width = width;
    this.isViable = isViable;
    findCuts();
  }

  /** The smallest program so far that has the property. */
  public Program best() {
    return best;
  }

  public boolean isDone() {
    return stage == Stage.DONE;
  }

  /** Smaller programs to try, the smallest first; none once it is done. */
  public List<Program> propose() {
    proposed.clear();
    if (combined != null) {
      offer(combined, List.of());
      combined = null;
    }
    while (proposed.isEmpty() && !isDone()) {
      while (proposed.size() < width && !pending.isEmpty()) {
        Cut cut = pending.removeFirst();
        if (!refused.contains(cut.key()) && !offer(Cut.apply(best, List.of(cut)), List.of(cut))) {
          refused.add(cut.key());
        }
      }
      if (proposed.isEmpty()) {
        nextStage();
      }
    }
    return List.copyOf(proposed.keySet());
  }

  /** Hears which of the proposed programs have the property. */
  public void learn(Predicate<Program> hasProperty) {
    List<Program> kept = proposed.keySet().stream().filter(hasProperty).toList();
    List<Cut> working = new ArrayList<>();
    proposed.forEach(
        (program, cuts) -> {
          if (kept.contains(program)) {
            working.addAll(cuts);
          } else {
            cuts.forEach(cut -> refused.add(cut.key()));
          }
        });
    if (kept.isEmpty()) {
      return;
    }
    // Cuts that work singly mostly work together, which saves a round for each.
    combined = working.size() > 1 ? Cut.apply(best, working) : null;
    best = kept.get(0);
    kept.stream().skip(1).forEach(tried::remove);
    shrankInThisPass = true;
    findCuts();
  }

  private boolean offer(Program program, List<Cut> cuts) {
    if (!tried.add(program) || !isViable.test(program)) {
      return false;
    }
    proposed.put(program, cuts);
    return true;
  }

  private void nextStage() {
    if (stage == Stage.LAYOUT) {
      stage = Stage.DONE;
    } else if (shrankInThisPass) {
      // A cut that was refused may work now: a declaration can go once its last use has.
      refused.clear();
      stage = Stage.TREE;
    } else {
      stage = stage == Stage.TREE ? Stage.TOKENS : Stage.LAYOUT;
    }
    shrankInThisPass = false;
    findCuts();
    if (stage == Stage.LAYOUT) {
      offer(Layout.tidy(best), List.of());
    }
  }

  private void findCuts() {
    pending.clear();
    if (stage == Stage.TREE || stage == Stage.TOKENS) {
      best.allFiles().keySet().stream()
          .filter(path -> path.endsWith(".dart"))
          .map(path -> new SyntaxTree(best, path))
          .flatMap(
              tree -> (stage == Stage.TREE ? TreeCuts.of(best, tree) : TokenCuts.of(tree)).stream())
          .filter(cut -> size(Cut.apply(best, List.of(cut))) < size(best))
          .sorted(Comparator.comparingInt(Cut::saving).reversed())
          .forEach(pending::add);
    }
  }

  private static int size(Program program) {
    return program.allFiles().values().stream().mapToInt(String::length).sum();
  }
}
