package org.dartconformance.internal.forms;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.core.run.Scope;
import org.dartconformance.internal.input.YamlValue;

/**
 * Combinations of forms that cannot occur.
 *
 * @param rejected whether it says that they are never an error; otherwise they are never valid
 * @param forms on each axis that it names, the forms that it covers
 * @param entry where it is written
 */
record Exclusion(boolean rejected, Map<Axis, Set<Form>> forms, Set<Scope> scopes, YamlValue entry) {
  /** Whether the given forms include one of this exclusion's on each axis that it names. */
  boolean covers(Set<Form> given) {
    for (Set<Form> alternatives : forms.values()) {
      if (Collections.disjoint(given, alternatives)) {
        return false;
      }
    }
    return true;
  }
}
