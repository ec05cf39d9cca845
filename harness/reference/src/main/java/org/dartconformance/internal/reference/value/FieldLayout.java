package org.dartconformance.internal.reference.value;

import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.type.InterfaceType;

/** Where an {@link Instance} keeps its fields: those of its superclass first. */
public final class FieldLayout {
  private static final Slot<FieldLayout> LAYOUT = new Slot<>();

  private final int inherited;
  private final List<VariableElement> ownFields;

  private FieldLayout(ClassElement element) {
    ClassElement superclass = element.superclass();
    inherited = superclass == null ? 0 : of(superclass).size();
    ownFields = ownFields(element);
  }

  /** The layout of a class, which is worked out once. */
  public static FieldLayout of(ClassElement element) {
    FieldLayout layout = LAYOUT.get(element);
    if (layout == null) {
      layout = new FieldLayout(element);
      LAYOUT.set(element, layout);
    }
    return layout;
  }

  private static List<VariableElement> ownFields(ClassElement element) {
    InterfaceType mixedIn = element.mixedIn();
    return mixedIn == null ? element.instanceFields() : ownFields(mixedIn.element());
  }

  /** The fields that the class declares or mixes in. */
  public List<VariableElement> ownFields() {
    return ownFields;
  }

  /** The place of one of the {@link #ownFields}. */
  public int slotOf(VariableElement field) {
    return inherited + ownFields.indexOf(field);
  }

  /** The number of fields, inherited ones included. */
  public int size() {
    return inherited + ownFields.size();
  }
}
