package org.dartconformance.internal.reference.constant;

import java.util.List;
import java.util.SortedMap;

/** The arguments of a constant call, or the fields of a constant record. */
record ConstantArguments(List<Constant> positional, SortedMap<String, Constant> named) {
  Constant required(int index) {
    if (index >= positional.size()) {
      throw EvaluationFailure.reportedElsewhere();
    }
    return positional.get(index);
  }
}
