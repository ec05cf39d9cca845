package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.ir.CodeSource;
import org.dartconformance.internal.reference.ir.StaticTypes;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.ListValue;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/** Runs programs. Runs share nothing that changes, so several may be under way at once. */
public final class Interpreter {

  private Interpreter() {}

  /** What a run printed, and the uncaught error that ended it, if one did. */
  public record Result(String stdout, @Nullable Thrown thrown) {}

  /**
   * Calls {@code main} and then handles events until there are none (Specification, "Scripts").
   *
   * @throws LimitExceeded if the program asks for too much memory at once or prints too much
   * @throws java.util.concurrent.CancellationException if the run is cancelled
   */
  public static Result run(FunctionElement main, CodeSource code, RunSettings settings) {
    return run(new Isolate(main.core(), code, settings, null), main);
  }

  /**
   * As {@link #run}, in the checked mode.
   *
   * @throws UnsoundValue at the first value that lacks the static type of its expression
   */
  public static Result runChecked(
      FunctionElement main, CodeSource code, RunSettings settings, StaticTypes staticTypes) {
    return run(new Isolate(main.core(), code, settings, staticTypes), main);
  }

  private static Result run(Isolate isolate, FunctionElement main) {
    Object error = isolate.events.run(() -> callMain(isolate, main));
    String stdout = isolate.output();
    return new Result(stdout, error == null ? null : describe(isolate, error));
  }

  private static void callMain(Isolate isolate, FunctionElement main) {
    Object commandLine =
        new ListValue(
            isolate.core.stringType(), new ArrayList<>(), ListValue.Mutability.FIXED_LENGTH);
    int count = Math.min(2, main.type().positional().size());
    List<Object> arguments = List.of(commandLine, Null.VALUE).subList(0, count);
    isolate.apply(new StaticTearOff(isolate, main), new Actuals(List.of(), arguments, Map.of()));
  }

  private static Thrown describe(Isolate isolate, Object error) {
    List<String> supertypes = new ArrayList<>();
    for (ClassElement supertype : Hierarchy.supertypesOf(isolate.types.classOf(error)).keySet()) {
      boolean isError =
          Hierarchy.isSubclass(supertype, isolate.core.coreClass("Error"))
              || Hierarchy.isSubclass(supertype, isolate.core.coreClass("Exception"));
      if (isError && supertype.library() == isolate.core.coreLibrary() && !supertype.isPrivate()) {
        supertypes.add(supertype.name());
      }
    }
    String type = isolate.describe(isolate.typeOf(error));
    try {
      return new Thrown(type, supertypes, isolate.stringify(error));
    } catch (DartThrow toStringFailed) {
      return new Thrown(type, supertypes, "Instance of '" + type + "'");
    }
  }
}
