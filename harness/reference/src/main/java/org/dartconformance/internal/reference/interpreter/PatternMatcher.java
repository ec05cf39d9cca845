package org.dartconformance.internal.reference.interpreter;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.value.Null;

/**
 * Matches one value against patterns (the patterns specification, "Matching"). A getter or operator
 * that several patterns call is called only once (the same, "Side effects and exhaustiveness").
 */
final class PatternMatcher {
  private static final MemberName LENGTH = MemberName.of("length");
  private static final MemberName INDEX = MemberName.of("[]");
  private static final MemberName SUBLIST = MemberName.of("sublist");
  private static final MemberName CONTAINS_KEY = MemberName.of("containsKey");

  private final ExpressionEvaluator evaluator;
  private final Isolate isolate;
  private final Subject root;
  private final Map<Variable, Object> assignments = new LinkedHashMap<>();

  /** A value, with what has been read from it by the specification's invocation keys. */
  private static final class Subject {
    private final Object value;
    private final Map<Object, Subject> reads = new HashMap<>();

    Subject(Object value) {
      this.value = value;
    }

    Subject read(Object key, Supplier<Object> invocation) {
      Subject result = reads.get(key);
      if (result == null) {
        result = new Subject(invocation.get());
        reads.put(key, result);
      }
      return result;
    }

    boolean test(Object key, Supplier<Object> invocation) {
      return (Boolean) read(key, invocation).value;
    }
  }

  PatternMatcher(ExpressionEvaluator evaluator, Object value) {
    this.evaluator = evaluator;
    this.isolate = evaluator.isolate;
    this.root = evaluator.once(Subject.class, () -> new Subject(value));
  }

  boolean matches(IrPattern.Guarded guarded) {
    return evaluator.once(Boolean.class, () -> matchAndAssign(guarded.pattern()))
        && (guarded.guard() == null || evaluator.test(guarded.guard()));
  }

  private boolean matchAndAssign(IrPattern pattern) {
    if (!match(pattern, root)) {
      return false;
    }
    for (Map.Entry<Variable, Object> assignment : assignments.entrySet()) {
      evaluator.frame.cell(assignment.getKey()).write(assignment.getValue());
    }
    return true;
  }

  private boolean match(IrPattern pattern, Subject subject) {
    Object value = subject.value;
    if (pattern instanceof IrPattern.Bind bind) {
      evaluator.frame.declare(bind.variable(), value);
      return true;
    } else if (pattern instanceof IrPattern.Assign assign) {
      assignments.put(assign.variable(), value);
      return true;
    } else if (pattern instanceof IrPattern.Is test) {
      return isolate.types.isInstance(value, evaluator.reify(test.type()))
          && match(test.pattern(), subject);
    } else if (pattern instanceof IrPattern.Cast cast) {
      isolate.checks.cast(value, evaluator.reify(cast.type()), true);
      return match(cast.pattern(), subject);
    } else if (pattern instanceof IrPattern.NullCheck check) {
      return value != Null.VALUE && match(check.pattern(), subject);
    } else if (pattern instanceof IrPattern.NullAssert check) {
      isolate.checks.notNull(value);
      return match(check.pattern(), subject);
    } else if (pattern instanceof IrPattern.All all) {
      return matchAll(all.patterns(), subject);
    } else if (pattern instanceof IrPattern.Either either) {
      return match(either.left(), subject) || match(either.right(), subject);
    }
    return matchByInvocation(pattern, subject);
  }

  private boolean matchAll(List<IrPattern> patterns, Subject subject) {
    for (IrPattern pattern : patterns) {
      if (!match(pattern, subject)) {
        return false;
      }
    }
    return true;
  }

  private boolean matchByInvocation(IrPattern pattern, Subject subject) {
    if (pattern instanceof IrPattern.Constant test) {
      Object constant = evaluator.evaluate(test.constant());
      return subject.test(
          List.of("constant==", constant), () -> isolate.areEqual(constant, subject.value));
    } else if (pattern instanceof IrPattern.Project field) {
      evaluator.frame.declare(field.subject(), subject.value);
      return match(
          field.pattern(), subject.read(field.key(), () -> evaluator.evaluate(field.read())));
    } else if (pattern instanceof IrPattern.Test relation) {
      evaluator.frame.declare(relation.subject(), subject.value);
      return matchRelation(relation.test(), subject);
    } else if (pattern instanceof IrPattern.Elements list) {
      return matchList(list, subject);
    }
    return matchEntry((IrPattern.Entry) pattern, subject);
  }

  /** The operand is a constant, so evaluating it for the key has no effect. */
  private boolean matchRelation(IrExpression test, Subject subject) {
    if (test instanceof IrExpression.Not not) {
      return !matchRelation(not.operand(), subject);
    }
    if (test instanceof IrExpression.Equals equals) {
      return subject.test(
          List.of("==", evaluator.evaluate(equals.right())), () -> evaluator.evaluate(test));
    }
    if (test instanceof IrExpression.Call call) {
      Object key = List.of(keyOf(call.target()), evaluator.evaluate(call.arguments()).positional());
      return subject.test(key, () -> evaluator.evaluate(test));
    }
    return evaluator.test(test);
  }

  private static Object keyOf(Target operator) {
    if (operator instanceof Target.Extension added) {
      return List.of(added.member(), added.typeArguments());
    }
    return operator instanceof Target.OnInstance own ? own.name() : operator;
  }

  private boolean matchList(IrPattern.Elements pattern, Subject list) {
    long head = pattern.head().size();
    long tail = pattern.tail().size();
    IrPattern rest = pattern.rest();
    // A list whose length is negative counts as empty.
    if (rest == null
        ? Math.max(length(list), 0) != head
        : head + tail > 0 && length(list) < head + tail) {
      return false;
    }
    for (int i = 0; i < head; i++) {
      if (!matchElement(pattern.head().get(i), list, List.of("[]", (long) i), i)) {
        return false;
      }
    }
    if (rest != null && rest != IrPattern.ANY && !match(rest, sublist(list, head, tail))) {
      return false;
    }
    for (int i = 0; i < tail; i++) {
      if (!matchElement(
          pattern.tail().get(i), list, List.of("tail[]", tail - i), length(list) - tail + i)) {
        return false;
      }
    }
    return true;
  }

  private long length(Subject list) {
    return (Long) list.read(LENGTH, () -> isolate.dispatcher.get(list.value, LENGTH)).value;
  }

  private boolean matchElement(IrPattern pattern, Subject list, Object key, long index) {
    return pattern == IrPattern.ANY
        || match(pattern, list.read(key, () -> isolate.send(list.value, INDEX, index)));
  }

  private Subject sublist(Subject list, long head, long tail) {
    Object[] range = tail == 0 ? new Object[] {head} : new Object[] {head, length(list) - tail};
    return list.read(
        List.of("sublist", head, tail), () -> isolate.send(list.value, SUBLIST, range));
  }

  private boolean matchEntry(IrPattern.Entry pattern, Subject map) {
    Object key = evaluator.evaluate(pattern.key());
    Subject entry = map.read(List.of("[]", key), () -> isolate.send(map.value, INDEX, key));
    boolean isPresent =
        entry.value != Null.VALUE
            || (Types.isNullable(evaluator.reify(pattern.valueType()))
                && map.test(
                    List.of("containsKey", key), () -> isolate.send(map.value, CONTAINS_KEY, key)));
    return isPresent && match(pattern.value(), entry);
  }
}
