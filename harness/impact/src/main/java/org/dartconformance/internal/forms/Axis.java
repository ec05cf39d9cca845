package org.dartconformance.internal.forms;

import java.util.Arrays;
import java.util.List;
import org.dartconformance.internal.input.Names;

/** One way in which two uses of the same rule can differ. */
enum Axis {
  DECLARATION,
  MEMBER,
  ACCESS,
  MODE,
  GENERIC,
  NAMING,
  CONTEXT;

  List<Form> forms() {
    return Arrays.stream(Form.values()).filter(form -> form.axis() == this).toList();
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
