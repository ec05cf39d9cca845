package org.dartconformance.internal.reference.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lists the code directly inside a node, in source order: expressions, statements, collection
 * elements and patterns. Types, metadata and default values are left out.
 */
public final class Children {
  private final Consumer<Node> action;

  private Children(Consumer<Node> action) {
    this.action = action;
  }

  /** Passes each child of an expression, statement, element, pattern, body or initializer. */
  public static void forEach(Node node, Consumer<Node> action) {
    Children children = new Children(action);
    if (node instanceof Expression expression) {
      children.ofExpression(expression);
    } else if (node instanceof Statement statement) {
      children.ofStatement(statement);
    } else if (node instanceof Pattern pattern) {
      children.ofPattern(pattern);
    } else if (node instanceof CollectionElement element) {
      children.ofElement(element);
    } else if (node instanceof FunctionBody body) {
      children.body(body);
    } else if (node instanceof Initializer initializer) {
      children.ofInitializer(initializer);
    }
  }

  private void ofExpression(Expression node) {
    if (node instanceof Expression.PropertyAccess it) {
      one(it.receiver());
    } else if (node instanceof Expression.Invocation it) {
      one(it.callee());
      arguments(it.arguments().list());
    } else if (node instanceof Expression.Index it) {
      one(it.receiver());
      one(it.index());
    } else if (node instanceof Expression.Instantiation it) {
      one(it.target());
    } else if (node instanceof Expression.StringInterpolation it) {
      all(it.parts());
    } else if (node instanceof Expression.ListLiteral it) {
      all(it.elements());
    } else if (node instanceof Expression.SetOrMapLiteral it) {
      all(it.elements());
    } else if (node instanceof Expression.RecordLiteral it) {
      arguments(it.fields());
    } else if (node instanceof Expression.FunctionLiteral it) {
      body(it.body());
    } else if (node instanceof Expression.Parenthesized it) {
      one(it.expression());
    } else if (node instanceof Expression.InstanceCreation it) {
      arguments(it.arguments().list());
    } else if (node instanceof Expression.ShorthandChain it) {
      one(it.chain());
    } else if (node instanceof Expression.ConstDotShorthand it) {
      arguments(it.arguments().list());
    } else if (node instanceof Expression.Cascade it) {
      one(it.target());
      all(it.sections());
    } else if (node instanceof Expression.SwitchExpression it) {
      one(it.scrutinee());
      for (Expression.SwitchArm arm : it.arms()) {
        guarded(arm.pattern());
        one(arm.value());
      }
    } else {
      ofOperation(node);
    }
  }

  private void ofOperation(Expression node) {
    if (node instanceof Expression.Binary it) {
      one(it.left());
      one(it.right());
    } else if (node instanceof Expression.Assignment it) {
      one(it.target());
      one(it.value());
    } else if (node instanceof Expression.Unary it) {
      one(it.operand());
    } else if (node instanceof Expression.NullCheck it) {
      one(it.operand());
    } else if (node instanceof Expression.Increment it) {
      one(it.target());
    } else if (node instanceof Expression.PatternAssignment it) {
      one(it.pattern());
      one(it.value());
    } else if (node instanceof Expression.Conditional it) {
      one(it.condition());
      one(it.then());
      one(it.otherwise());
    } else if (node instanceof Expression.TypeTest it) {
      one(it.operand());
    } else if (node instanceof Expression.Cast it) {
      one(it.operand());
    } else if (node instanceof Expression.Await it) {
      one(it.operand());
    } else if (node instanceof Expression.Throw it) {
      one(it.operand());
    }
  }

  private void ofStatement(Statement node) {
    if (node instanceof Statement.ExpressionStatement it) {
      one(it.expression());
    } else if (node instanceof Statement.Block it) {
      all(it.statements());
    } else if (node instanceof Statement.LocalVariables it) {
      for (Declaration.Declarator variable : it.declaration().variables()) {
        one(variable.initializer());
      }
    } else if (node instanceof Statement.LocalPatternVariables it) {
      one(it.pattern());
      one(it.value());
    } else if (node instanceof Statement.LocalFunction it) {
      body(it.declaration().body());
    } else if (node instanceof Statement.If it) {
      one(it.condition());
      guarded(it.caseClause());
      one(it.then());
      one(it.otherwise());
    } else if (node instanceof Statement.For it) {
      header(it.header());
      one(it.body());
    } else if (node instanceof Statement.While it) {
      one(it.condition());
      one(it.body());
    } else if (node instanceof Statement.DoWhile it) {
      one(it.body());
      one(it.condition());
    } else if (node instanceof Statement.Switch it) {
      one(it.scrutinee());
      for (Statement.SwitchGroup group : it.groups()) {
        for (Statement.SwitchCase head : group.cases()) {
          guarded(head.pattern());
        }
        all(group.body());
      }
    } else if (node instanceof Statement.Try it) {
      one(it.body());
      for (Statement.CatchClause clause : it.catches()) {
        one(clause.body());
      }
      one(it.finallyBlock());
    } else if (node instanceof Statement.Return it) {
      one(it.value());
    } else if (node instanceof Statement.Yield it) {
      one(it.value());
    } else if (node instanceof Statement.Assert it) {
      one(it.condition());
      one(it.message());
    } else if (node instanceof Statement.Labeled it) {
      one(it.body());
    }
  }

  private void ofPattern(Pattern node) {
    if (node instanceof Pattern.OrPattern it) {
      one(it.left());
      one(it.right());
    } else if (node instanceof Pattern.AndPattern it) {
      one(it.left());
      one(it.right());
    } else if (node instanceof Pattern.RelationalPattern it) {
      one(it.operand());
    } else if (node instanceof Pattern.CastPattern it) {
      one(it.pattern());
    } else if (node instanceof Pattern.NullCheckPattern it) {
      one(it.pattern());
    } else if (node instanceof Pattern.NullAssertPattern it) {
      one(it.pattern());
    } else if (node instanceof Pattern.ConstantPattern it) {
      one(it.value());
    } else if (node instanceof Pattern.ParenthesizedPattern it) {
      one(it.pattern());
    } else if (node instanceof Pattern.ListPattern it) {
      all(it.elements());
    } else if (node instanceof Pattern.RestPattern it) {
      one(it.pattern());
    } else if (node instanceof Pattern.MapPattern it) {
      for (Pattern.MapPatternEntry entry : it.entries()) {
        one(entry.key());
        one(entry.value());
      }
    } else if (node instanceof Pattern.RecordPattern it) {
      fields(it.fields());
    } else if (node instanceof Pattern.ObjectPattern it) {
      fields(it.fields());
    }
  }

  private void ofElement(CollectionElement node) {
    if (node instanceof CollectionElement.ExpressionElement it) {
      one(it.value());
    } else if (node instanceof CollectionElement.MapEntryElement it) {
      one(it.key());
      one(it.value());
    } else if (node instanceof CollectionElement.SpreadElement it) {
      one(it.value());
    } else if (node instanceof CollectionElement.IfElement it) {
      one(it.condition());
      guarded(it.caseClause());
      one(it.then());
      one(it.otherwise());
    } else if (node instanceof CollectionElement.ForElement it) {
      header(it.header());
      one(it.body());
    }
  }

  private void ofInitializer(Initializer node) {
    if (node instanceof Initializer.FieldInitializer it) {
      one(it.value());
    } else if (node instanceof Initializer.SuperInitializer it) {
      arguments(it.arguments().list());
    } else if (node instanceof Initializer.RedirectingInitializer it) {
      arguments(it.arguments().list());
    } else if (node instanceof Initializer.AssertInitializer it) {
      one(it.condition());
      one(it.message());
    }
  }

  private void header(ForHeader node) {
    if (node instanceof ForHeader.Counting it) {
      one(it.initializer());
      one(it.condition());
      all(it.updaters());
    } else if (node instanceof ForHeader.ForIn it) {
      if (it.variable() instanceof ForHeader.ExistingVariable existing) {
        one(existing.identifier());
      } else if (it.variable() instanceof ForHeader.PatternVariables declared) {
        one(declared.pattern());
      }
      one(it.iterable());
    }
  }

  private void body(FunctionBody node) {
    if (node instanceof FunctionBody.BlockBody it) {
      one(it.block());
    } else if (node instanceof FunctionBody.ExpressionBody it) {
      one(it.expression());
    }
  }

  private void guarded(@Nullable GuardedPattern guarded) {
    if (guarded != null) {
      one(guarded.pattern());
      one(guarded.guard());
    }
  }

  private void arguments(List<Arguments.Argument> arguments) {
    for (Arguments.Argument argument : arguments) {
      one(argument.value());
    }
  }

  private void fields(List<Pattern.PatternField> fields) {
    for (Pattern.PatternField field : fields) {
      one(field.pattern());
    }
  }

  private void all(List<? extends Node> nodes) {
    for (Node node : nodes) {
      one(node);
    }
  }

  private void one(@Nullable Node node) {
    if (node != null) {
      action.accept(node);
    }
  }
}
