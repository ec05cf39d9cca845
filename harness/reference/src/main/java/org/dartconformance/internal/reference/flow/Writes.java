package org.dartconformance.internal.reference.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.ast.Children;
import org.dartconformance.internal.reference.ast.CollectionElement;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.ForHeader;
import org.dartconformance.internal.reference.ast.GuardedPattern;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The assignments to local variables in one member, found ahead of inference. A loop, a closure or
 * a catch clause can be reached after code that is analysed later than it, so these must be known.
 */
final class Writes {
  /**
   * An assignment.
   *
   * @param captured whether a closure lies between it and the declaration
   * @param loop the header of the for-in loop that makes it before each round, if one does
   */
  record Write(int declaredAt, boolean captured, @Nullable ForHeader loop) {}

  private record Declared(int offset, int closureDepth) {}

  private record Range(int from, int to) {}

  private final List<Write> writes = new ArrayList<>();
  private final Map<Object, Range> regions = new IdentityHashMap<>();
  private final Deque<Map<String, Declared>> scopes = new ArrayDeque<>();
  private int closureDepth;

  Writes(List<Parameter> parameters, List<? extends Node> code) {
    scopes.push(new HashMap<>());
    declare(parameters);
    for (Node node : code) {
      visit(node);
    }
  }

  List<Write> anywhere() {
    return writes;
  }

  /** The writes in a region, as {@link Flow#forgetWritesIn} defines them. */
  List<Write> in(Object region) {
    Range range = regions.get(region);
    return range == null ? List.of() : writes.subList(range.from(), range.to());
  }

  private void visit(Node node) {
    if (node instanceof Statement statement) {
      visitStatement(statement);
    } else if (node instanceof Expression expression) {
      visitExpression(expression);
    } else if (node instanceof Pattern.VariablePattern variable) {
      declare(variable.name());
    } else if (node instanceof Pattern.AssignedVariablePattern variable) {
      write(variable.name().text());
    } else if (node instanceof CollectionElement.ForElement loop) {
      visitFor(loop.header(), loop.body());
    } else if (node instanceof CollectionElement.IfElement branch) {
      visitIf(branch.condition(), branch.caseClause(), branch.then(), branch.otherwise());
    } else {
      visitChildren(node);
    }
  }

  private void visitChildren(Node node) {
    Children.forEach(node, this::visit);
  }

  private void visitExpression(Expression node) {
    if (node instanceof Expression.FunctionLiteral function) {
      visitClosure(function.body(), function.parameters(), function.body());
      return;
    }
    if (node instanceof Expression.SwitchExpression choice) {
      visit(choice.scrutinee());
      for (Expression.SwitchArm arm : choice.arms()) {
        visitCase(arm.pattern(), arm.value());
      }
      return;
    }
    if (node instanceof Expression.Assignment assignment
        && assignment.target() instanceof Expression.Identifier target) {
      write(target.name());
    } else if (node instanceof Expression.Increment increment
        && increment.target() instanceof Expression.Identifier target) {
      write(target.name());
    }
    visitChildren(node);
  }

  private void visitStatement(Statement node) {
    int start = writes.size();
    if (node instanceof Statement.Block) {
      scopes.push(new HashMap<>());
      visitChildren(node);
      scopes.pop();
      endRegion(node, start);
    } else if (node instanceof Statement.LocalVariables variables) {
      visitVariables(variables.declaration());
    } else if (node instanceof Statement.LocalFunction local) {
      Declaration.FunctionDeclaration function = local.declaration();
      declare(function.name());
      visitClosure(function.body(), function.parameters(), function.body());
    } else if (node instanceof Statement.If branch) {
      visitIf(branch.condition(), branch.caseClause(), branch.then(), branch.otherwise());
    } else if (node instanceof Statement.For loop) {
      visitFor(loop.header(), loop.body());
    } else if (node instanceof Statement.While || node instanceof Statement.DoWhile) {
      Children.forEach(node, child -> visitCase(null, child));
      endRegion(node, start);
    } else if (node instanceof Statement.Switch choice) {
      visitSwitch(choice);
    } else if (node instanceof Statement.Try attempt) {
      visitTry(attempt);
    } else {
      visitChildren(node);
    }
  }

  private void visitVariables(Declaration.VariablesDeclaration declaration) {
    for (Declaration.Declarator variable : declaration.variables()) {
      declare(variable.name());
      Expression initializer = variable.initializer();
      if (initializer != null && declaration.has(Modifier.LATE)) {
        visitClosure(variable, List.of(), initializer);
      } else if (initializer != null) {
        visit(initializer);
      }
    }
  }

  private void visitClosure(Object region, List<Parameter> parameters, Node code) {
    int start = writes.size();
    closureDepth++;
    scopes.push(new HashMap<>());
    declare(parameters);
    visit(code);
    scopes.pop();
    closureDepth--;
    endRegion(region, start);
  }

  private void visitIf(
      Expression condition, @Nullable GuardedPattern head, Node then, @Nullable Node otherwise) {
    visit(condition);
    visitCase(head, then);
    if (otherwise != null) {
      visitCase(null, otherwise);
    }
  }

  private void visitCase(@Nullable GuardedPattern head, Node body) {
    scopes.push(new HashMap<>());
    visitHead(head);
    visit(body);
    scopes.pop();
  }

  private void visitHead(@Nullable GuardedPattern head) {
    if (head != null) {
      visit(head.pattern());
      visitIfPresent(head.guard());
    }
  }

  private void visitIfPresent(@Nullable Node node) {
    if (node != null) {
      visit(node);
    }
  }

  private void visitFor(ForHeader header, Node body) {
    scopes.push(new HashMap<>());
    int start = writes.size();
    if (header instanceof ForHeader.Counting counting) {
      visitIfPresent(counting.initializer());
      start = writes.size();
      visitIfPresent(counting.condition());
      counting.updaters().forEach(this::visit);
    } else if (header instanceof ForHeader.ForIn each) {
      visit(each.iterable());
      start = writes.size();
      visitLoopVariable(each);
    }
    visitCase(null, body);
    scopes.pop();
    endRegion(header, start);
  }

  private void visitLoopVariable(ForHeader.ForIn loop) {
    ForHeader.LoopVariable variable = loop.variable();
    if (variable instanceof ForHeader.DeclaredVariable declared) {
      visitVariables(declared.declaration());
    } else if (variable instanceof ForHeader.ExistingVariable existing) {
      write(existing.identifier().name(), loop);
    } else if (variable instanceof ForHeader.PatternVariables pattern) {
      visit(pattern.pattern());
    }
  }

  private void visitSwitch(Statement.Switch node) {
    visit(node.scrutinee());
    int start = writes.size();
    for (Statement.SwitchGroup group : node.groups()) {
      scopes.push(new HashMap<>());
      for (Statement.SwitchCase head : group.cases()) {
        visitHead(head.pattern());
      }
      scopes.push(new HashMap<>());
      group.body().forEach(this::visit);
      scopes.pop();
      scopes.pop();
    }
    endRegion(node, start);
  }

  private void visitTry(Statement.Try node) {
    int start = writes.size();
    visit(node.body());
    for (Statement.CatchClause clause : node.catches()) {
      scopes.push(new HashMap<>());
      declare(clause.exception());
      declare(clause.stackTrace());
      visit(clause.body());
      scopes.pop();
    }
    endRegion(node, start);
    visitIfPresent(node.finallyBlock());
  }

  private void endRegion(Object region, int start) {
    if (start < writes.size()) {
      regions.put(region, new Range(start, writes.size()));
    }
  }

  private void declare(List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      declare(parameter.name());
    }
  }

  // The first declaration stands for all: the branches of a pattern declare one variable.
  private void declare(@Nullable Name name) {
    if (name != null) {
      scopes.getFirst().putIfAbsent(name.text(), new Declared(name.offset(), closureDepth));
    }
  }

  private void write(String name) {
    write(name, null);
  }

  private void write(String name, @Nullable ForHeader loop) {
    for (Map<String, Declared> scope : scopes) {
      Declared declared = scope.get(name);
      if (declared != null) {
        writes.add(new Write(declared.offset(), declared.closureDepth() < closureDepth, loop));
        return;
      }
    }
  }
}
