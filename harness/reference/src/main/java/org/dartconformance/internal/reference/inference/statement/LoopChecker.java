package org.dartconformance.internal.reference.inference.statement;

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
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Condition;
import org.dartconformance.internal.reference.inference.context.ErrorOffsets;
import org.dartconformance.internal.reference.inference.context.Local;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.operator.AssignmentInferrer;
import org.dartconformance.internal.reference.inference.pattern.Destructuring;
import org.dartconformance.internal.reference.inference.pattern.PatternSchemas;
import org.dartconformance.internal.reference.inference.selector.SelectorChains;
import org.dartconformance.internal.reference.inference.typing.AnnotationChecker;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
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

/**
 * Loop statements, and the {@code for} element of a collection literal (language specification,
 * "For", "While" and "Do"; flow analysis specification, "Statements").
 */
public final class LoopChecker {
  private final CodeEnvironment env;
  private final LocalDeclarations locals;
  private final WrittenTypes writtenTypes;
  private final Coercions coercions;
  private final ExpressionInferrer expressions;
  private final AnnotationChecker annotations;
  private final SelectorChains selectors;
  private final AssignmentInferrer assignments;
  private final PatternSchemas patternSchemas;
  private final Destructuring destructuring;
  private final BlockChecker blocks;
  private final FunctionBodies functions;
  private final Flow flow;

  public LoopChecker(
      CodeEnvironment env,
      LocalDeclarations locals,
      WrittenTypes writtenTypes,
      Coercions coercions,
      ExpressionInferrer expressions,
      AnnotationChecker annotations,
      SelectorChains selectors,
      AssignmentInferrer assignments,
      PatternSchemas patternSchemas,
      Destructuring destructuring,
      BlockChecker blocks,
      FunctionBodies functions) {
    this.env = env;
    this.locals = locals;
    this.writtenTypes = writtenTypes;
    this.coercions = coercions;
    this.expressions = expressions;
    this.annotations = annotations;
    this.selectors = selectors;
    this.assignments = assignments;
    this.patternSchemas = patternSchemas;
    this.destructuring = destructuring;
    this.blocks = blocks;
    this.functions = functions;
    flow = env.flow();
  }

  IrStatement whileLoop(Statement.While node) {
    return counted(
        node, node, List.of(), node.condition(), List.of(), () -> blocks.scoped(node.body()));
  }

  IrStatement doLoop(Statement.DoWhile node) {
    flow.forgetWritesIn(node);
    JumpTargets.Destination loop =
        new JumpTargets.Destination(JumpTargets.Form.LOOP, node, List.of());
    IrStatement repeated = repeat(loop, () -> blocks.scoped(node.body()));
    Condition test = expressions.condition(node.condition());
    flow.resume(flow.join(test.branches().whenFalse(), loop.breaks));
    return new IrStatement.DoWhile(loop.label, repeated, test.code());
  }

  public IrStatement forLoop(ForHeader header, Node node, Supplier<IrStatement> content) {
    if (header instanceof ForHeader.ForIn each) {
      return forIn(each, node, content);
    }
    return env.inNewScope(() -> counting((ForHeader.Counting) header, node, content));
  }

  private IrStatement counting(
      ForHeader.Counting header, Node node, Supplier<IrStatement> content) {
    Statement initializer = header.initializer();
    List<Local> declared = initializer == null ? List.of() : locals.declareNamesOf(initializer);
    IrStatement start = initializer == null ? IrStatement.EMPTY : blocks.lower(initializer);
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
    Condition test = condition == null ? null : expressions.condition(condition);
    Branches branches = test == null ? flow.always(true) : test.branches();
    flow.resume(branches.whenTrue());
    JumpTargets.Destination loop =
        new JumpTargets.Destination(JumpTargets.Form.LOOP, node, List.of());
    IrStatement repeated = repeat(loop, content);
    List<IrExpression> updates = new ArrayList<>(updaters.size());
    for (Expression updater : updaters) {
      updates.add(expressions.effect(updater));
    }
    flow.leaveLoop(flow.join(branches.whenFalse(), loop.breaks));
    return new IrStatement.Loop(
        loop.label, fresh, test == null ? null : test.code(), updates, repeated);
  }

  private IrStatement repeat(JumpTargets.Destination loop, Supplier<IrStatement> content) {
    FunctionContext function = functions.current();
    IrStatement repeated =
        function == null ? content.get() : function.jumps.within(List.of(loop), content);
    flow.merge(loop.continues);
    return repeated;
  }

  private IrStatement forIn(ForHeader.ForIn header, Node node, Supplier<IrStatement> content) {
    ForHeader.LoopVariable variable = header.variable();
    if (header.isAwait()) {
      env.checkMayAwait(node.offset());
    }
    DartType wanted = wantedBy(variable);
    ClassElement source = header.isAwait() ? env.core().streamClass() : env.core().iterableClass();
    Typed iterable =
        expressions.value(header.iterable(), new InterfaceType(source, List.of(wanted)));
    if (Types.resolveToBound(iterable.type()) == DynamicType.INSTANCE) {
      iterable = new Typed(iterable.code(), DynamicType.INSTANCE);
    }
    iterable =
        coercions.assign(
            iterable, DefaultTypes.rawType(source), ErrorOffsets.of(header.iterable()));
    InterfaceType instance = Hierarchy.asPossibleInstanceOf(iterable.type(), source);
    Variable current = env.variables().temporary();
    DartType elementType =
        instance != null ? instance.arguments().get(0) : Types.resolveToBound(iterable.type());
    Typed element = new Typed(new IrExpression.Read(current), elementType);

    flow.forgetWritesIn(header);
    FlowState beforeAny = flow.state();
    JumpTargets.Destination loop =
        new JumpTargets.Destination(JumpTargets.Form.LOOP, node, List.of());
    IrStatement repeated =
        env.inNewScope(
            () ->
                new IrStatement.Block(
                    List.of(receive(variable, wanted, element), repeat(loop, content))));
    flow.merge(loop.breaks);
    flow.merge(beforeAny);
    return new IrStatement.ForIn(loop.label, current, iterable.code(), repeated, header.isAwait());
  }

  /** The context type of an element. */
  private DartType wantedBy(ForHeader.LoopVariable variable) {
    if (variable instanceof ForHeader.DeclaredVariable declared) {
      TypeAnnotation type = declared.declaration().type();
      return type == null ? UnknownType.INSTANCE : writtenTypes.resolve(type);
    }
    if (variable instanceof ForHeader.PatternVariables pattern) {
      return patternSchemas.of(pattern.pattern());
    }
    Expression.Identifier name = ((ForHeader.ExistingVariable) variable).identifier();
    Binding binding = env.scope().lookup(name.name());
    if (binding != null && binding.getter() instanceof Local local && local.definition != null) {
      return flow.typeOf(local.definition.flow());
    }
    DartType type = env.attempt(() -> targetOf(name, new Temporaries(env.variables())).type());
    return type == null ? InvalidType.INSTANCE : type;
  }

  private Assignable targetOf(Expression.Identifier name, Temporaries temporaries) {
    return selectors.denote(name, UnknownType.INSTANCE).asTarget(temporaries, false);
  }

  /** Code that gives an element to the loop's variable or pattern. */
  private IrStatement receive(ForHeader.LoopVariable variable, DartType wanted, Typed element) {
    if (variable instanceof ForHeader.PatternVariables pattern) {
      annotations.check(pattern.metadata());
      locals.declareNamesOf(pattern.pattern());
      return destructuring.declare(pattern.pattern(), element);
    }
    if (variable instanceof ForHeader.ExistingVariable existing) {
      Temporaries temporaries = new Temporaries(env.variables());
      Expression.Identifier name = existing.identifier();
      Typed stored = assignments.store(targetOf(name, temporaries), element, name.offset());
      return new IrStatement.Evaluate(temporaries.around(stored).code());
    }
    Declaration.VariablesDeclaration declaration =
        ((ForHeader.DeclaredVariable) variable).declaration();
    annotations.check(declaration.metadata());
    Name name = declaration.variables().get(0).name();
    if (declaration.has(Modifier.CONST)) {
      env.error(
          name.offset(), Kind.NOT_CONSTANT, "The variable of a for-in loop cannot be a constant.");
    }
    boolean isInferred = declaration.type() == null;
    DartType type = isInferred ? Types.demote(element.type()) : wanted;
    Typed value = coercions.assign(element, type, name.offset());
    Local.Definition definition =
        locals.define(locals.declare(name), type, declaration.has(Modifier.FINAL), false);
    flow.declare(definition.flow(), true);
    if (!definition.isFinal()) {
      locals.initialize(definition, value, isInferred);
    }
    return new IrStatement.Declare(definition.variable(), value.code());
  }
}
