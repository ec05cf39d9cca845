package org.dartconformance.internal.reference.constant;

import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.source.VmLibraries;
import org.jspecify.annotations.Nullable;

/** The compilation environment: as on the VM, it declares only which libraries there are. */
public final class Environment {
  private Environment() {}

  /**
   * The result of a constructor such as {@code bool.fromEnvironment}, or null where its default
   * value applies.
   */
  public static @Nullable Object lookup(String constructor, String name) {
    if (name.startsWith("dart.vm.")) {
      throw new UnsupportedConstruct("the environment declaration " + name);
    }
    boolean isDeclared = VmLibraries.declares(name);
    return switch (constructor) {
      case "bool.hasEnvironment" -> isDeclared;
      case "bool.fromEnvironment" -> isDeclared ? Boolean.TRUE : null;
      case "String.fromEnvironment" -> isDeclared ? "true" : null;
      default -> null;
    };
  }
}
