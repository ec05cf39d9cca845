package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.ForHeader;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.Flow;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DefaultTypes;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/** Loop statements, and the {@code for} element of a collection literal. */
final class Loops {
  private final Body body;
  private final Flow flow;

  Loops(Body body) {
    this.body = body;
    flow = body.flow;
  }

  IrStatement whileLoop(Statement.While node) {
    return counted(
        node,
        node,
        List.of(),
        node.condition(),
        List.of(),
        () -> body.statements.scoped(node.body()));
  }

  IrStatement doLoop(Statement.DoWhile node) {
    flow.forgetWritesIn(node);
    Jumps.Destination loop = new Jumps.Destination(Jumps.Form.LOOP, node, List.of());
    IrStatement repeated = repeat(loop, () -> body.statements.scoped(node.body()));
    Expressions.Condition test = body.expressions.condition(node.condition());
    flow.resume(flow.join(test.branches().whenFalse(), loop.breaks));
    return new IrStatement.DoWhile(loop.label, repeated, test.code());
  }

  IrStatement forLoop(ForHeader header, Node node, Supplier<IrStatement> content) {
    if (header instanceof ForHeader.ForIn each) {
      return forIn(each, node, content);
    }
    return body.inNewScope(() -> counting((ForHeader.Counting) header, node, content));
  }

  private IrStatement counting(
      ForHeader.Counting header, Node node, Supplier<IrStatement> content) {
    Statement initializer = header.initializer();
    List<Local> declared =
        initializer == null ? List.of() : body.locals.declareNamesOf(initializer);
    IrStatement start =
        initializer == null ? IrStatement.EMPTY : body.statements.lower(initializer);
    List<Variable> fresh = new ArrayList<>();
    for (Local local : declared) {
      if (local.definition != null && local.constant == null) {
        fresh.add(local.definition.variable());
      }
    }
    return new IrStatement.Block(
        List.of(
            start, counted(header, node, fresh, header.condition(), header.updaters(), content)));
  }

  private IrStatement counted(
      Object region,
      Node node,
      List<Variable> fresh,
      @Nullable Expression condition,
      List<Expression> updaters,
      Supplier<IrStatement> content) {
    flow.forgetWritesIn(region);
    Expressions.Condition test = condition == null ? null : body.expressions.condition(condition);
    Branches branches = test == null ? flow.always(true) : test.branches();
    flow.resume(branches.whenTrue());
    Jumps.Destination loop = new Jumps.Destination(Jumps.Form.LOOP, node, List.of());
    IrStatement repeated = repeat(loop, content);
    List<IrExpression> updates = new ArrayList<>(updaters.size());
    for (Expression updater : updaters) {
      updates.add(body.expressions.effect(updater));
    }
    flow.leaveLoop(flow.join(branches.whenFalse(), loop.breaks));
    return new IrStatement.Loop(
        loop.label, fresh, test == null ? null : test.code(), updates, repeated);
  }

  private IrStatement repeat(Jumps.Destination loop, Supplier<IrStatement> content) {
    FunctionContext function = body.function;
    IrStatement repeated =
        function == null ? content.get() : function.jumps.within(List.of(loop), content);
    flow.merge(loop.continues);
    return repeated;
  }

  private IrStatement forIn(ForHeader.ForIn header, Node node, Supplier<IrStatement> content) {
    ForHeader.LoopVariable variable = header.variable();
    if (header.isAwait()) {
      Operators.checkMayAwait(body, node.offset());
    }
    DartType wanted = wantedBy(variable);
    ClassElement source = header.isAwait() ? body.core.streamClass() : body.core.iterableClass();
    Typed iterable =
        body.expressions.value(header.iterable(), new InterfaceType(source, List.of(wanted)));
    if (Types.resolveToBound(iterable.type()) == DynamicType.INSTANCE) {
      iterable = new Typed(iterable.code(), DynamicType.INSTANCE);
    }
    iterable =
        body.coercions.assign(iterable, DefaultTypes.rawType(source), Places.of(header.iterable()));
    InterfaceType instance = Hierarchy.asInstanceOf(iterable.type(), source);
    Variable current = body.variables.temporary();
    DartType elementType =
        instance != null ? instance.arguments().get(0) : Types.resolveToBound(iterable.type());
    Typed element = new Typed(new IrExpression.Read(current), elementType);

    flow.forgetWritesIn(header);
    FlowState beforeAny = flow.state();
    Jumps.Destination loop = new Jumps.Destination(Jumps.Form.LOOP, node, List.of());
    IrStatement repeated =
        body.inNewScope(
            () ->
                new IrStatement.Block(
                    List.of(receive(variable, wanted, element), repeat(loop, content))));
    flow.merge(beforeAny);
    return new IrStatement.ForIn(loop.label, current, iterable.code(), repeated, header.isAwait());
  }

  /** The context type of an element. */
  private DartType wantedBy(ForHeader.LoopVariable variable) {
    if (variable instanceof ForHeader.DeclaredVariable declared) {
      TypeAnnotation type = declared.declaration().type();
      return type == null ? UnknownType.INSTANCE : body.resolve(type);
    }
    if (variable instanceof ForHeader.PatternVariables pattern) {
      return new PatternSchemas(body).of(pattern.pattern());
    }
    Expression.Identifier name = ((ForHeader.ExistingVariable) variable).identifier();
    Binding binding = body.scope.lookup(name.name());
    if (binding != null && binding.getter() instanceof Local local && local.definition != null) {
      return flow.typeOf(local.definition.flow());
    }
    DartType type = body.attempt(() -> targetOf(name, new Temporaries(body)).type());
    return type == null ? InvalidType.INSTANCE : type;
  }

  private Assignable targetOf(Expression.Identifier name, Temporaries temporaries) {
    return body.selectors.denote(name, UnknownType.INSTANCE).asTarget(temporaries, false);
  }

  /** Code that gives an element to the loop's variable or pattern. */
  private IrStatement receive(ForHeader.LoopVariable variable, DartType wanted, Typed element) {
    if (variable instanceof ForHeader.PatternVariables pattern) {
      Annotations.check(body, pattern.metadata());
      body.locals.declareNamesOf(pattern.pattern());
      return new Destructuring(body).declare(pattern.pattern(), element);
    }
    if (variable instanceof ForHeader.ExistingVariable existing) {
      Temporaries temporaries = new Temporaries(body);
      Expression.Identifier name = existing.identifier();
      Typed stored =
          new Assignments(body).store(targetOf(name, temporaries), element, name.offset());
      return new IrStatement.Evaluate(temporaries.around(stored).code());
    }
    Declaration.VariablesDeclaration declaration =
        ((ForHeader.DeclaredVariable) variable).declaration();
    Annotations.check(body, declaration.metadata());
    Name name = declaration.variables().get(0).name();
    if (declaration.has(Modifier.CONST)) {
      body.error(
          name.offset(), Kind.NOT_CONSTANT, "The variable of a for-in loop cannot be a constant.");
    }
    boolean isInferred = declaration.type() == null;
    DartType type = isInferred ? Types.demote(element.type()) : wanted;
    Typed value = body.coercions.assign(element, type, name.offset());
    Local.Definition definition =
        body.locals.define(body.locals.declare(name), type, declaration.has(Modifier.FINAL), false);
    flow.declare(definition.flow(), true);
    if (!definition.isFinal()) {
      body.locals.initialize(definition, value, isInferred);
    }
    return new IrStatement.Declare(definition.variable(), value.code());
  }
}
