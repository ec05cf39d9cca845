package org.dartconformance.internal.reference.parser;

import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.scanner.Keywords;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.jspecify.annotations.Nullable;

/**
 * A named parameter may be private if it stands for a field, and callers then leave out the
 * underscore (private named parameters specification, "Static semantics").
 */
final class PrivateNamedParameters {
  private PrivateNamedParameters() {}

  /** The public name of a named parameter that is private; null if it is public or in error. */
  static @Nullable String publicName(Cursor in, Name name, Parameter.Target target) {
    if (!name.text().startsWith("_")) {
      return null;
    }
    if (!target.isField()) {
      in.error(
          name.offset(),
          "The name of a named parameter cannot begin with '_'. Only one that stands for a field can.");
      return null;
    }
    String rest = name.text().substring(1);
    if (!isPublicIdentifier(rest)) {
      in.error(
          name.offset(),
          "Without its '_', '" + name + "' is not a public name that callers could use.");
      return null;
    }
    in.require(ShippedFeature.PRIVATE_NAMED_PARAMETERS, name.offset());
    return rest;
  }

  private static boolean isPublicIdentifier(String word) {
    return !word.isEmpty()
        && !word.startsWith("_")
        && !Character.isDigit(word.charAt(0))
        && !Keywords.isReserved(word);
  }
}
