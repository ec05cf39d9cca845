package org.dartconformance.internal.reference.inference.pattern;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Local;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Normalizer;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one pattern. Both sides of {@code ||}, and all the cases that share a body, bind
 * one variable for each name, provided that they agree on its type and finality (patterns
 * specification, "Variables and scope").
 */
public final class PatternVariables {
  private final CodeEnvironment env;
  private final LocalDeclarations locals;
  private final List<PatternVariables> earlierCases;
  private final Map<String, Local> declared = new LinkedHashMap<>();

  /** The names that are bound, or assigned to, on the path through the pattern so far. */
  private Set<String> bound = new LinkedHashSet<>();

  public PatternVariables(CodeEnvironment env, LocalDeclarations locals) {
    this(env, locals, List.of());
  }

  public PatternVariables(
      CodeEnvironment env, LocalDeclarations locals, List<PatternVariables> earlierCases) {
    this.env = env;
    this.locals = locals;
    this.earlierCases = earlierCases;
  }

  Local.Definition bind(Name name, DartType type, boolean isFinal) {
    boolean isRepeated = !bound.add(name.text());
    Local local = declared.computeIfAbsent(name.text(), text -> locals.declaredFor(name));
    Local.Definition earlier = local.definition;
    if (isRepeated) {
      env.error(name.offset(), Kind.NAME_CLASH, "The pattern already declares '" + name + "'.");
    } else if (earlier != null && !agrees(earlier, type, isFinal)) {
      env.error(
          name.offset(),
          Kind.INVALID_PATTERN,
          "Both sides of '||' have to give '" + name + "' the same type and finality.");
    }
    if (earlier != null) {
      return earlier;
    }
    for (PatternVariables other : earlierCases) {
      Local.Definition shared = other.definitionOf(name.text());
      if (shared != null && agrees(shared, type, isFinal)) {
        local.definition = shared;
        return shared;
      }
    }
    return locals.define(local, type, isFinal, false);
  }

  /** Notes a variable of a pattern assignment. */
  public void assign(Name name) {
    if (!bound.add(name.text())) {
      env.error(
          name.offset(), Kind.INVALID_PATTERN, "The pattern already assigns to '" + name + "'.");
    }
  }

  /** Checks the two sides of {@code ||}, which have to bind the same names. */
  <T> List<T> either(Pattern.OrPattern node, Supplier<T> left, Supplier<T> right) {
    Set<String> before = new LinkedHashSet<>(bound);
    T first = left.get();
    Set<String> boundOnLeft = bound;
    bound = before;
    T second = right.get();
    checkBindsAll(node.left(), boundOnLeft, bound);
    checkBindsAll(node.right(), bound, boundOnLeft);
    bound.addAll(boundOnLeft);
    return List.of(first, second);
  }

  private void checkBindsAll(Pattern side, Set<String> own, Set<String> ofOtherSide) {
    if (!own.containsAll(ofOtherSide)) {
      env.error(
          side.offset(),
          Kind.INVALID_PATTERN,
          "Both sides of '||' have to declare the same variables.");
    }
  }

  /**
   * A shared body gets copies of the variables, so a closure in a guard does not see its writes.
   */
  public IrPattern.Guarded copiedAfterGuard(IrPattern.Guarded head) {
    IrExpression guard = head.guard();
    if (guard == null) {
      return head;
    }
    for (Local local : declared.values()) {
      Variable variable = Objects.requireNonNull(local.definition).variable();
      IrPattern.Guarded anew = new IrPattern.Guarded(new IrPattern.Bind(variable), null);
      guard =
          new IrExpression.And(
              guard, new IrExpression.Match(new IrExpression.Read(variable), anew));
    }
    return new IrPattern.Guarded(head.pattern(), guard);
  }

  /** Puts the variables of the cases that share a body in the present scope. */
  public static void share(CodeEnvironment env, List<PatternVariables> cases, boolean hasLabel) {
    for (PatternVariables one : cases) {
      for (Local local : one.declared.values()) {
        boolean isShared =
            !hasLabel
                && cases.stream()
                    .allMatch(other -> other.definitionOf(local.name()) == local.definition);
        if (!isShared) {
          local.conflict =
              "'" + local.name() + "' is not declared in the same way on every path to this body.";
        }
        env.scope().declare(local);
      }
    }
  }

  private Local.@Nullable Definition definitionOf(String name) {
    Local local = declared.get(name);
    return local == null ? null : local.definition;
  }

  private static boolean agrees(Local.Definition definition, DartType type, boolean isFinal) {
    return definition.isFinal() == isFinal
        && (Types.containsInvalid(type)
            || Types.containsInvalid(definition.type())
            || Normalizer.normalize(type).equals(Normalizer.normalize(definition.type())));
  }
}
