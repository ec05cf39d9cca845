package org.dartconformance.internal.reference.inference.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Label;
import org.dartconformance.internal.reference.source.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The statements that a {@code break} or {@code continue} can go to from the present point
 * (language specification, "Labels", "Break" and "Continue").
 */
final class JumpTargets {
  /** What kind of statement a jump goes to. */
  enum Form {
    LOOP,
    SWITCH,
    LABELED,
    CASE
  }

  /** A statement that can be jumped to, and the states in which that happens. */
  static final class Destination {
    final Label label = new Label();
    @Nullable FlowState breaks;
    @Nullable FlowState continues;
    private final Form form;
    private final Node statement;
    private final List<Name> names;

    Destination(Form form, Node statement, List<Name> names) {
      this.form = form;
      this.statement = statement;
      this.names = names;
    }

    private boolean isNamed(Name name) {
      return names.stream().anyMatch(own -> own.text().equals(name.text()));
    }
  }

  private final CodeEnvironment env;
  private final List<Destination> enclosing = new ArrayList<>(0);

  JumpTargets(CodeEnvironment env) {
    this.env = env;
  }

  /** Lowers code from which these can be jumped to. */
  <T> T within(List<Destination> destinations, Supplier<T> lowering) {
    int outer = enclosing.size();
    enclosing.addAll(destinations);
    T result = lowering.get();
    enclosing.subList(outer, enclosing.size()).clear();
    return result;
  }

  IrStatement breakTo(@Nullable Name label, int offset) {
    Destination to =
        innermost(
            candidate ->
                label == null
                    ? candidate.form == Form.LOOP || candidate.form == Form.SWITCH
                    : candidate.isNamed(label));
    if (to == null || to.form == Form.CASE) {
      return nowhere(label, offset, "break");
    }
    to.breaks = env.flow().join(env.flow().state(), to.breaks);
    env.flow().exit();
    return new IrStatement.Break(to.label);
  }

  IrStatement continueAt(@Nullable Name label, int offset) {
    Destination to =
        innermost(
            candidate -> label == null ? candidate.form == Form.LOOP : candidate.isNamed(label));
    if (to != null && to.form == Form.LABELED) {
      Node labeled = to.statement;
      to = innermost(candidate -> candidate.form == Form.LOOP && candidate.statement == labeled);
    }
    if (to == null) {
      return nowhere(label, offset, "continue");
    }
    to.continues = env.flow().join(env.flow().state(), to.continues);
    env.flow().exit();
    return new IrStatement.Continue(to.label);
  }

  private @Nullable Destination innermost(Predicate<Destination> test) {
    for (int i = enclosing.size() - 1; i >= 0; i--) {
      if (test.test(enclosing.get(i))) {
        return enclosing.get(i);
      }
    }
    return null;
  }

  // The parser has reported a jump with no label that has nowhere to go.
  private IrStatement nowhere(@Nullable Name label, int offset, String keyword) {
    if (label != null) {
      env.error(
          offset,
          Kind.INVALID_CONTROL_FLOW,
          "'" + label + "' labels nothing that this '" + keyword + "' can go to.");
    }
    env.flow().exit();
    return IrStatement.EMPTY;
  }
}
