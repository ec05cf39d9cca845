package org.dartconformance.internal.fuzz.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dartconformance.api.Program;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.syntax.Edit;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;

/**
 * Joins two programs into one, in which each one's extensions and types are in the other's scope.
 */
final class Combination {
  private Combination() {}

  /** Empty if the second has directives or a language version, which could not be kept. */
  static Optional<Program> of(Examined first, Examined second) {
    SyntaxTree guest = second.tree();
    if (!guest.unit().directives().isEmpty() || guest.unit().versionOffset() >= 0) {
      return Optional.empty();
    }
    String firstMain = Places.freshName(first, "firstMain");
    String secondMain = Places.freshName(first, "secondMain");
    List<Edit> renamings = new ArrayList<>(Places.renaming(guest, "main", secondMain));
    List<String> taken = Places.topLevelNames(first.tree());
    for (String name : Places.topLevelNames(guest)) {
      if (taken.contains(name) && !name.equals("main")) {
        renamings.addAll(Places.renaming(guest, name, Places.freshName(first, name)));
      }
    }
    Patch patch =
        Patch.of(Places.renaming(first.tree(), "main", firstMain))
            .declaring(Edit.apply(second.program().source(), renamings).strip())
            .declaring("void main() { " + firstMain + "(); " + secondMain + "(); }");
    for (String flag : second.program().flags()) {
      patch = patch.needing(flag);
    }
    return Optional.of(patch.applyTo(first));
  }
}
