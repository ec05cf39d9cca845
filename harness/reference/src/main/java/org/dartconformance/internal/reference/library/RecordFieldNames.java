package org.dartconformance.internal.reference.library;

import java.util.HashSet;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.CoreTypes;

/** Checks the field names of one record type or record literal. */
public final class RecordFieldNames {
  private final CoreTypes core;
  private final Reporter reporter;
  private final int positionalCount;
  private final Set<String> seen = new HashSet<>();
  private boolean valid = true;

  public RecordFieldNames(CoreTypes core, Reporter reporter, int positionalCount) {
    this.core = core;
    this.reporter = reporter;
    this.positionalCount = positionalCount;
  }

  /** Reports the name if a field may not have it. */
  public void check(Name name) {
    String text = name.text();
    if (isPositionalGetter(text)) {
      reject(
          name, Kind.RESERVED_MEMBER, "'" + text + "' is the getter of another, positional field.");
    } else if (!seen.add(text)) {
      reject(name, Kind.NAME_CLASH, "The record already has a field named '" + text + "'.");
    } else if (text.startsWith("_")) {
      reject(name, Kind.RESERVED_MEMBER, "A record field cannot be private.");
    } else if (core.objectClass().instanceMember(MemberName.of(text)) != null) {
      reject(
          name, Kind.RESERVED_MEMBER, "A record field cannot have the name of a member of Object.");
    }
  }

  /** Whether no name has been reported. */
  public boolean areValid() {
    return valid;
  }

  private boolean isPositionalGetter(String text) {
    for (int i = 1; i <= positionalCount; i++) {
      if (text.equals("$" + i)) {
        return true;
      }
    }
    return false;
  }

  private void reject(Name name, Kind kind, String message) {
    valid = false;
    reporter.error(name.offset(), kind, message);
  }
}
