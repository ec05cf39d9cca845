package org.dartconformance.internal.impact.comparison;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.PrefixElement;
import org.dartconformance.internal.reference.table.TypedRange;
import org.jspecify.annotations.Nullable;

/**
 * An expression whose static type changes, though that of no expression in it does. Inference turns
 * static types into type arguments, so such a change can show at run time.
 *
 * @param outermost the whole expression that it is part of
 */
record TypeChange(Range range, Range outermost, String off, String on) {
  record Range(int start, int end) {}

  /** Compares the types in a file with those that another analysis found in it. */
  static List<TypeChange> between(
      ExpressionTypes off, List<TypedRange> on, TypeNames names, LibraryElement library) {
    List<TypeChange> found = new ArrayList<>();
    Range outermost = new Range(0, 0);
    for (TypedRange each : on) {
      Range range = new Range(each.start(), each.end());
      if (range.start() >= outermost.end()) {
        outermost = range;
      }
      List<Integer> before = off.numbersAt(each.expression());
      int after = names.numberOf(each.type());
      if (before.isEmpty()
          || before.contains(after)
          || before.contains(TypeNames.UNKNOWN)
          || after == TypeNames.UNKNOWN) {
        continue;
      }
      if (!found.isEmpty() && range.start() < found.get(found.size() - 1).range().end()) {
        found.remove(found.size() - 1);
      }
      if (!readsVariable(each.expression(), library)) {
        found.add(
            new TypeChange(range, outermost, names.nameOf(before.get(0)), names.nameOf(after)));
      }
    }
    return found;
  }

  /** The type of a variable or getter is settled elsewhere, and a change is reported there. */
  private static boolean readsVariable(Expression expression, LibraryElement library) {
    if (expression instanceof Expression.Identifier identifier) {
      Binding binding = library.scope().lookup(identifier.name());
      return binding == null || binding.either() instanceof FunctionElement;
    }
    return expression instanceof Expression.PropertyAccess access
        && !(access.receiver() instanceof Expression.Identifier prefix
            && library.declared(prefix.name()) instanceof PrefixElement imported
            && namesType(imported.lookup(access.name().text())));
  }

  private static boolean namesType(@Nullable Binding binding) {
    return binding != null && !(binding.either() instanceof FunctionElement);
  }
}
