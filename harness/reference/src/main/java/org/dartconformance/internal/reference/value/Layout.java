package org.dartconformance.internal.reference.value;

import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.type.InterfaceType;

/** Where an {@link Instance} keeps its fields: those of its superclass first. */
public final class Layout {
  private static final Slot<Layout> LAYOUT = new Slot<>();

  private final int inherited;
  private final List<VariableElement> ownFields;

  private Layout(ClassElement element) {
    ClassElement superclass = element.superclass();
    inherited = superclass == null ? 0 : of(superclass).size();
    ownFields = ownFields(element);
  }

  /** The layout of a class, which is worked out once. */
  public static Layout of(ClassElement element) {
    Layout layout = LAYOUT.get(element);
    if (layout == null) {
      layout = new Layout(element);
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
