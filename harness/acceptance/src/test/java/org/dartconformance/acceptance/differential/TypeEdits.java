package org.dartconformance.acceptance.differential;

import static org.dartconformance.acceptance.differential.Mutation.any;
import static org.dartconformance.acceptance.differential.Mutation.pick;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.dartconformance.acceptance.differential.Outline.Span;

/** Edits that change a written type. */
final class TypeEdits {
  private static final List<String> CORE_TYPES =
      List.of(
          "int",
          "num",
          "double",
          "String",
          "bool",
          "Object",
          "dynamic",
          "Null",
          "Never",
          "List<int>",
          "Comparable<Object>",
          "Function",
          "Enum");

  private TypeEdits() {}

  static Optional<String> swapType(Outline file, Random random) {
    return typeUse(file, random).map(type -> file.replace(type, anyType(file, random)));
  }

  static Optional<String> toggleNullable(Outline file, Random random) {
    List<Integer> annotations =
        file.where(i -> file.isTypeUse(i) && !file.is(file.endOfType(i) + 1, "(", "."));
    return pick(annotations, random)
        .map(file::endOfType)
        .map(
            end ->
                file.is(end + 1, "?")
                    ? file.replace(end + 1, "")
                    : file.replace(end, file.text(end) + "?"));
  }

  /** Leaves written arguments to inference, or writes one. */
  static Optional<String> toggleTypeArguments(Outline file, Random random) {
    List<Integer> generic = file.where(i -> file.isTypeUse(i) && file.is(i + 1, "<"));
    if (!generic.isEmpty() && random.nextInt(4) > 0) {
      int type = any(generic, random);
      return Optional.of(file.replace(new Span(type, file.endOfType(type)), file.text(type)));
    }
    return pick(file.where(i -> (file.isName(i) || file.isType(i)) && file.is(i + 1, "(")), random)
        .map(call -> file.replace(call, file.text(call) + "<" + anyType(file, random) + ">"));
  }

  static Optional<String> loosenDeclaredType(Outline file, Random random) {
    String looser = any(List.of("var", "final", "dynamic", "Object", "Object?"), random);
    List<Integer> declared =
        file.where(
            i -> (file.isTypeUse(i) || file.is(i, "var")) && file.isName(file.endOfType(i) + 1));
    return pick(declared, random).map(i -> file.replace(new Span(i, file.endOfType(i)), looser));
  }

  /** More often one of the program's own types than a core type. */
  static String anyType(Outline file, Random random) {
    return typeUse(file, random)
        .filter(type -> random.nextInt(3) > 0)
        .map(file::text)
        .orElseGet(() -> any(CORE_TYPES, random));
  }

  private static Optional<Span> typeUse(Outline file, Random random) {
    return pick(file.where(file::isTypeUse), random).map(i -> new Span(i, file.endOfType(i)));
  }
}
