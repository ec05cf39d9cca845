package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dartconformance.internal.reference.ast.CollectionElement;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.FlowState;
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

/** One list, set or map literal. */
final class CollectionLiterals {
  private final Body body;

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

  CollectionLiterals(Body body) {
    this.body = body;
  }

  Typed list(Expression.ListLiteral node, DartType context) {
    start(body.core.listClass(), node.typeArguments(), context, node.offset());
    return finish(node.elements(), node.offset());
  }

  Typed setOrMap(Expression.SetOrMapLiteral node, DartType context) {
    ClassElement known = formOf(node, context);
    if (known != null) {
      start(known, node.typeArguments(), context, node.offset());
    }
    return finish(node.elements(), node.offset());
  }

  private @Nullable ClassElement formOf(Expression.SetOrMapLiteral node, DartType context) {
    if (!node.typeArguments().isEmpty()) {
      return node.typeArguments().size() == 1 ? body.core.setClass() : body.core.mapClass();
    }
    ClassElement byLeaves = formOfLeaves(node.elements());
    if (byLeaves != null) {
      return byLeaves;
    }
    DartType base = Types.unionFree(context);
    if (base instanceof InterfaceType && isIterable(base) != isMap(base)) {
      return isIterable(base) ? body.core.setClass() : body.core.mapClass();
    }
    return node.elements().isEmpty() ? body.core.mapClass() : null;
  }

  private @Nullable ClassElement formOfLeaves(List<CollectionElement> elements) {
    for (CollectionElement element : elements) {
      ClassElement found = null;
      if (element instanceof CollectionElement.ExpressionElement) {
        found = body.core.setClass();
      } else if (element instanceof CollectionElement.MapEntryElement) {
        found = body.core.mapClass();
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
      expected = body.typeArguments(written, known.typeParameters().size(), offset);
      return;
    }
    inference = new GenericInference(known.typeParameters(), body.features);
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
          : body.error(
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
      return new Loops(body).forLoop(loop.header(), loop, () -> element(loop.body()));
    }
    if (node instanceof CollectionElement.IfElement branch) {
      CollectionElement otherwise = branch.otherwise();
      return new Switches(body)
          .branch(
              branch.condition(),
              branch.caseClause(),
              () -> element(branch.then()),
              () -> otherwise == null ? IrStatement.EMPTY : element(otherwise));
    }
    if (node instanceof CollectionElement.MapEntryElement entry) {
      return form == body.core.mapClass()
          ? entry(entry)
          : error(node.offset(), Kind.SYNTAX, "Only a map literal has entries.");
    }
    CollectionElement.ExpressionElement single = (CollectionElement.ExpressionElement) node;
    if (form == body.core.mapClass()) {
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
      Branches present = body.flow.nonNullTest(body.promotable(key), key.type());
      body.flow.resume(present.whenTrue());
      skipped = present.whenFalse();
    }
    Typed value = leaf(node.value(), node.isValueNullAware(), 1);
    body.flow.merge(skipped);
    return new IrStatement.AddEntry(
        key.code(), node.isKeyNullAware(), value.code(), node.isValueNullAware());
  }

  /** An element, key or value, which goes with the type argument at that index. */
  private Typed leaf(Expression node, boolean isNullAware, int index) {
    DartType context = isNullAware ? expected.get(index).nullable() : expected.get(index);
    Typed value = body.expressions.infer(node, context);
    if (isNullAware) {
      value = body.coercions.use(value, node.offset());
    }
    // Where the type is still open it will be an upper bound of the elements, so none needs a cast.
    value =
        Types.isKnown(context)
            ? body.coercions.assign(value, context, Places.of(node))
            : body.coercions.asFunction(value, context, node.offset());
    constrain(isNullAware ? Types.nonNull(value.type()) : value.type(), index);
    return value;
  }

  private void constrain(DartType type, int index) {
    if (inference != null && form != null) {
      inference.constrainArgument(type, form.typeParameters().get(index).type());
    }
  }

  private IrStatement spread(CollectionElement.SpreadElement node) {
    int offset = Places.of(node.value());
    DartType context =
        form == null
            ? UnknownType.INSTANCE
            : new InterfaceType(sourceClass(), expected, node.isNullAware());
    Typed source = body.expressions.value(node.value(), context);
    DartType bound = Types.resolveToBound(source.type());
    hasError |= source.isInvalid();
    if (source.isInvalid()
        || source.isDynamic()
        || (bound == DynamicType.INSTANCE && node.isNullAware())) {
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
          isMap(source) ? body.core.mapClass() : body.core.setClass(),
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
            : Hierarchy.asInstanceOf(source, sourceClass());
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
        body.coercions.mismatch(type, expected.get(i), offset);
        hasError = true;
      }
    }
  }

  private boolean isMap(DartType type) {
    return Hierarchy.asInstanceOf(type, body.core.mapClass()) != null;
  }

  private boolean isIterable(DartType type) {
    return Hierarchy.asInstanceOf(type, body.core.iterableClass()) != null;
  }

  private ClassElement sourceClass() {
    return form == body.core.mapClass() ? body.core.mapClass() : body.core.iterableClass();
  }

  private IrStatement error(int offset, Kind kind, String message) {
    body.error(offset, kind, message);
    hasError = true;
    return IrStatement.EMPTY;
  }
}
