package org.dartconformance.internal.reference.inference.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dartconformance.internal.reference.ast.CollectionElement;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ErrorOffsets;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.statement.BranchChecker;
import org.dartconformance.internal.reference.inference.statement.LoopChecker;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.GenericInference;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/**
 * Infers one list, set or map literal (language specification, "List Literal Inference", "Set and
 * Map Literal Disambiguation" and "Set and Map Literal Inference").
 */
public final class CollectionInferrer {
  /** Creates one, with its collaborators. */
  @FunctionalInterface
  public interface Factory {
    CollectionInferrer create();
  }

  private final CodeEnvironment env;
  private final WrittenTypes writtenTypes;
  private final Coercions coercions;
  private final ExpressionInferrer expressions;
  private final LoopChecker loops;
  private final BranchChecker branches;

  /** The class of the literal; null while only its spreads can tell a set from a map. */
  private @Nullable ClassElement form;

  /** The element type, or the key and value types, as far as the context gives them. */
  private List<DartType> expected = List.of();

  private @Nullable GenericInference inference;

  /**
   * The types of the spreads that suit a set as well as a map, to be checked once that is settled.
   */
  private final List<DartType> undecidedSpreads = new ArrayList<>(0);

  private boolean hasError;

  public CollectionInferrer(
      CodeEnvironment env,
      WrittenTypes writtenTypes,
      Coercions coercions,
      ExpressionInferrer expressions,
      LoopChecker loops,
      BranchChecker branches) {
    this.env = env;
    this.writtenTypes = writtenTypes;
    this.coercions = coercions;
    this.expressions = expressions;
    this.loops = loops;
    this.branches = branches;
  }

  public Typed list(Expression.ListLiteral node, DartType context) {
    start(env.core().listClass(), node.typeArguments(), context, node.offset());
    return finish(node.elements(), node.offset());
  }

  Typed setOrMap(Expression.SetOrMapLiteral node, DartType context) {
    ClassElement known = formOf(node, context);
    if (known != null) {
      start(known, node.typeArguments(), context, node.offset());
    }
    Typed literal = finish(node.elements(), node.offset());
    // VM: an iterable context makes a set even of entries, but a map context makes no map of
    // values.
    if (known == env.core().mapClass()
        && node.typeArguments().isEmpty()
        && formOfContext(context) == env.core().setClass()) {
      return env.error(
          node.offset(),
          Kind.TYPE_MISMATCH,
          "A set literal is expected here, so it cannot have entries.");
    }
    return literal;
  }

  private @Nullable ClassElement formOf(Expression.SetOrMapLiteral node, DartType context) {
    if (!node.typeArguments().isEmpty()) {
      return node.typeArguments().size() == 1 ? env.core().setClass() : env.core().mapClass();
    }
    ClassElement byLeaves = formOfLeaves(node.elements());
    if (byLeaves != null) {
      return byLeaves;
    }
    ClassElement byContext = formOfContext(context);
    return byContext == null && node.elements().isEmpty() ? env.core().mapClass() : byContext;
  }

  private @Nullable ClassElement formOfContext(DartType context) {
    DartType base = Types.unionFree(context);
    if (base instanceof InterfaceType && isIterable(base) != isMap(base)) {
      return isIterable(base) ? env.core().setClass() : env.core().mapClass();
    }
    return null;
  }

  private @Nullable ClassElement formOfLeaves(List<CollectionElement> elements) {
    for (CollectionElement element : elements) {
      ClassElement found = null;
      if (element instanceof CollectionElement.ExpressionElement) {
        found = env.core().setClass();
      } else if (element instanceof CollectionElement.MapEntryElement) {
        found = env.core().mapClass();
      } else if (element instanceof CollectionElement.ForElement loop) {
        found = formOfLeaves(List.of(loop.body()));
      } else if (element instanceof CollectionElement.IfElement branch) {
        CollectionElement otherwise = branch.otherwise();
        found =
            formOfLeaves(
                otherwise == null ? List.of(branch.then()) : List.of(branch.then(), otherwise));
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private void start(
      ClassElement known, List<TypeAnnotation> written, DartType context, int offset) {
    form = known;
    if (!written.isEmpty()) {
      expected = writtenTypes.typeArguments(written, known.typeParameters().size(), offset);
      return;
    }
    inference = new GenericInference(known.typeParameters(), env.features());
    if (context != UnknownType.INSTANCE) {
      inference.constrainReturn(known.thisType(), context);
    }
    expected =
        context == InvalidType.INSTANCE
            ? Collections.nCopies(known.typeParameters().size(), context)
            : inference.partial();
  }

  private Typed finish(List<CollectionElement> elements, int offset) {
    List<IrStatement> lowered = new ArrayList<>(elements.size());
    for (CollectionElement element : elements) {
      lowered.add(element(element));
    }
    if (form == null) {
      return hasError
          ? Typed.INVALID
          : env.error(
              offset, Kind.TYPE_MISMATCH, "Nothing shows whether this literal is a set or a map.");
    }
    for (DartType source : undecidedSpreads) {
      checkSpread(source, offset);
    }
    InterfaceType type = new InterfaceType(form, inference == null ? expected : inference.finish());
    return new Typed(
        hasError ? IrExpression.INVALID : new IrExpression.CollectionLiteral(type, lowered), type);
  }

  private IrStatement element(CollectionElement node) {
    if (node instanceof CollectionElement.SpreadElement spread) {
      return spread(spread);
    }
    if (node instanceof CollectionElement.ForElement loop) {
      return loops.forLoop(loop.header(), loop, () -> element(loop.body()));
    }
    if (node instanceof CollectionElement.IfElement branch) {
      CollectionElement otherwise = branch.otherwise();
      return branches.branch(
          branch.condition(),
          branch.caseClause(),
          () -> element(branch.then()),
          () -> otherwise == null ? IrStatement.EMPTY : element(otherwise));
    }
    if (node instanceof CollectionElement.MapEntryElement entry) {
      return form == env.core().mapClass()
          ? entry(entry)
          : error(node.offset(), Kind.SYNTAX, "Only a map literal has entries.");
    }
    CollectionElement.ExpressionElement single = (CollectionElement.ExpressionElement) node;
    if (form == env.core().mapClass()) {
      return single.value() instanceof Expression.ErroneousExpression
          ? IrStatement.EMPTY
          : error(
              node.offset(), Kind.SYNTAX, "An element of a map literal needs a key and a value.");
    }
    return new IrStatement.Add(
        leaf(single.value(), single.isNullAware(), 0).code(), single.isNullAware());
  }

  private IrStatement entry(CollectionElement.MapEntryElement node) {
    Typed key = leaf(node.key(), node.isKeyNullAware(), 0);
    FlowState skipped = null;
    if (node.isKeyNullAware()) {
      Branches present = env.flow().nonNullTest(env.promotable(key), key.type());
      env.flow().resume(present.whenTrue());
      skipped = present.whenFalse();
    }
    Typed value = leaf(node.value(), node.isValueNullAware(), 1);
    env.flow().merge(skipped);
    return new IrStatement.AddEntry(
        key.code(), node.isKeyNullAware(), value.code(), node.isValueNullAware());
  }

  /** An element, key or value, which goes with the type argument at that index. */
  private Typed leaf(Expression node, boolean isNullAware, int index) {
    DartType context = isNullAware ? expected.get(index).nullable() : expected.get(index);
    Typed value = expressions.infer(node, context);
    if (isNullAware) {
      value = coercions.use(value, node.offset());
    }
    // An inferred element type is an upper bound of the elements, so then none needs a cast.
    value =
        Types.isKnown(context)
            ? coercions.assign(value, context, ErrorOffsets.of(node))
            : coercions.asFunction(value, context, node.offset());
    constrain(isNullAware ? Types.nonNull(value.type()) : value.type(), index);
    return value;
  }

  private void constrain(DartType type, int index) {
    if (inference != null && form != null) {
      inference.constrainArgument(type, form.typeParameters().get(index).type());
    }
  }

  private IrStatement spread(CollectionElement.SpreadElement node) {
    int offset = ErrorOffsets.of(node.value());
    DartType context =
        form == null
            ? UnknownType.INSTANCE
            : new InterfaceType(sourceClass(), expected, node.isNullAware());
    Typed source = expressions.value(node.value(), context);
    DartType bound = Types.resolveToBound(source.type());
    if (bound == DynamicType.INSTANCE && !source.isDynamic()) {
      // Only `dynamic` itself may be spread unchecked, not a type variable that it bounds.
      bound = env.core().nullableObject();
    }
    hasError |= source.isInvalid();
    if (source.isInvalid() || source.isDynamic()) {
      undecidedSpreads.add(bound);
    } else if (!node.isNullAware() && Types.isNullable(bound)) {
      return error(
          offset,
          Kind.NULLABLE_RECEIVER,
          "A value of type '"
              + source.type()
              + "' may be null, so it has to be spread with '...?'.");
    } else if (Types.isBottom(Types.nonNull(bound))) {
      undecidedSpreads.add(NeverType.INSTANCE);
    } else if (form == null && isMap(bound) && isIterable(bound)) {
      undecidedSpreads.add(bound);
    } else {
      checkSpread(bound, offset);
    }
    return new IrStatement.Spread(source.code(), node.isNullAware());
  }

  private void checkSpread(DartType source, int offset) {
    if (form == null) {
      start(
          isMap(source) ? env.core().mapClass() : env.core().setClass(),
          List.of(),
          UnknownType.INSTANCE,
          offset);
    }
    boolean isAnything =
        source == DynamicType.INSTANCE
            || source == NeverType.INSTANCE
            || source == InvalidType.INSTANCE;
    InterfaceType instance =
        isAnything
            ? new InterfaceType(sourceClass(), Collections.nCopies(expected.size(), source))
            : Hierarchy.asPossibleInstanceOf(source, sourceClass());
    if (instance == null) {
      error(
          offset,
          Kind.TYPE_MISMATCH,
          "Only a value of type "
              + sourceClass().name()
              + " can be spread here, not a '"
              + source
              + "'.");
      return;
    }
    for (int i = 0; i < expected.size(); i++) {
      DartType type = instance.arguments().get(i);
      constrain(type, i);
      if (Types.isKnown(expected.get(i)) && !Subtyping.isAssignable(type, expected.get(i))) {
        coercions.mismatch(type, expected.get(i), offset);
        hasError = true;
      }
    }
  }

  private boolean isMap(DartType type) {
    return Hierarchy.asInstanceOf(type, env.core().mapClass()) != null;
  }

  private boolean isIterable(DartType type) {
    return Hierarchy.asInstanceOf(type, env.core().iterableClass()) != null;
  }

  private ClassElement sourceClass() {
    return form == env.core().mapClass() ? env.core().mapClass() : env.core().iterableClass();
  }

  private IrStatement error(int offset, Kind kind, String message) {
    env.error(offset, kind, message);
    hasError = true;
    return IrStatement.EMPTY;
  }
}
