package org.dartconformance.acceptance.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.vm.PinnedVmAdapter;
import org.dartconformance.internal.core.model.TestCase;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a test's work where the pinned Darts run under {@code qemu-i386}. Starting a VM there
 * costs as much as a hundred or more batched programs, so also keep to few runs.
 */
public final class Emulation {
  private static final long SEED = 1;
  private static @Nullable Boolean on;

  private Emulation() {}

  /** Whether {@code CONFORM_EMULATE=1} asks for it, or the kernel cannot run 32-bit code. */
  public static synchronized boolean isOn() {
    if (on == null) {
      on = "1".equals(System.getenv("CONFORM_EMULATE")) || needsEmulator();
    }
    return on;
  }

  private static boolean needsEmulator() {
    try {
      return new PinnedVmAdapter.Dart37().binary().command().size() > 1;
    } catch (StartException notInstalled) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /**
   * All the items natively. Under emulation a seeded sample of {@code most}, in their order.
   *
   * @param what names the items in the line that says so, such as "cases on dart-3.0"
   */
  public static <T> List<T> sample(String what, List<T> all, int most) {
    return count(what, all.size(), most) == all.size() ? all : seededSample(all, most);
  }

  /**
   * The same for cases. A sample has none that needs the VM's one experiment, {@code variance},
   * because that takes further hosts.
   */
  public static List<TestCase> sampleCases(String what, List<TestCase> all, int most) {
    return count(what, all.size(), most) == all.size()
        ? all
        : seededSample(
            all.stream().filter(each -> !each.needs().contains("variance")).toList(), most);
  }

  /** How many generated items to take: {@code all} natively, and {@code most} under emulation. */
  public static int count(String what, int all, int most) {
    if (all <= most || !isOn()) {
      return all;
    }
    System.out.println("Sampled under emulation: " + most + " of " + all + " " + what + ".");
    return most;
  }

  static <T> List<T> seededSample(List<T> all, int size) {
    List<Integer> indexes = new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
    Collections.shuffle(indexes, new Random(SEED));
    return indexes.stream().limit(size).sorted().map(all::get).toList();
  }

  /** The arguments of {@code conform}, followed by those that select just these cases. */
  public static Object[] onCases(List<TestCase> cases, Object... arguments) {
    if (cases.isEmpty()) {
      throw new IllegalArgumentException("no case is chosen, and no filter would run them all");
    }
    return Stream.concat(Stream.of(arguments), cases.stream().map(each -> "--filter=" + each.id()))
        .toArray();
  }
}
