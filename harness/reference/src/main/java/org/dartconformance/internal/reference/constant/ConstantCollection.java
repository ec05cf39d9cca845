package org.dartconformance.internal.reference.constant;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.value.LimitExceeded;

/** Builds one constant list, set or map. */
final class ConstantCollection {
  private static final int MAX_PARTS = 1 << 20;

  private final ConstantEvaluator evaluator;
  private final InterfaceType type;
  private final Constant.Form form;
  private final List<Constant> parts = new ArrayList<>();
  private final Set<Constant> keys = new HashSet<>();

  ConstantCollection(ConstantEvaluator evaluator, InterfaceType type) {
    this.evaluator = evaluator;
    this.type = type;
    if (type.element() == type.core().mapClass()) {
      form = Constant.Form.MAP;
    } else {
      form = type.element() == type.core().setClass() ? Constant.Form.SET : Constant.Form.LIST;
    }
  }

  Constant build(List<IrStatement> elements) {
    elements.forEach(this::addElement);
    return new Constant(form, type, parts);
  }

  private void addElement(IrStatement element) {
    if (element instanceof IrStatement.Add add) {
      Constant value = evaluator.evaluate(add.value());
      if (!(add.skipNull() && value.isNull())) {
        add(value);
      }
    } else if (element instanceof IrStatement.AddEntry entry) {
      addEntry(entry);
    } else if (element instanceof IrStatement.Spread spread) {
      spread(evaluator.evaluate(spread.source()), spread.skipNull());
    } else if (element instanceof IrStatement.If choice) {
      addElement(evaluator.test(choice.condition()) ? choice.then() : choice.otherwise());
    } else {
      ((IrStatement.Block) element).statements().forEach(this::addElement);
    }
  }

  private void addEntry(IrStatement.AddEntry entry) {
    Constant key = evaluator.evaluate(entry.key());
    if (entry.skipNullKey() && key.isNull()) {
      return;
    }
    Constant value = evaluator.evaluate(entry.value());
    if (!(entry.skipNullValue() && value.isNull())) {
      add(key);
      add(value);
    }
  }

  private void spread(Constant source, boolean skipNull) {
    boolean fits =
        form == Constant.Form.MAP
            ? source.form() == Constant.Form.MAP
            : source.form() == Constant.Form.LIST || source.form() == Constant.Form.SET;
    if (!fits && !(skipNull && source.isNull())) {
      throw new EvaluationFailure(
          source + " cannot be spread into a constant " + type.element().name());
    }
    source.parts().forEach(this::add);
  }

  /** Adds an element, or a map's next key or value. */
  private void add(Constant part) {
    int position = parts.size() % type.arguments().size();
    ConstantEvaluator.cast(part, type.arguments().get(position));
    if (form != Constant.Form.LIST && position == 0) {
      if (!part.hasPrimitiveEquality()) {
        throw new EvaluationFailure(
            part + " has no primitive equality, so it cannot be a key or a set's element");
      }
      if (!keys.add(part)) {
        throw new EvaluationFailure(part + " occurs twice");
      }
    }
    if (parts.size() == MAX_PARTS) {
      throw new LimitExceeded("A constant collection has more than " + MAX_PARTS + " elements.");
    }
    parts.add(part);
  }
}
