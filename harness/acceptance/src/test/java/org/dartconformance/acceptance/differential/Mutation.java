package org.dartconformance.acceptance.differential;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;

/** The edits that make mutants. Most keep the syntax, so that the later phases are compared. */
enum Mutation {
  DROP_MEMBER((file, random) -> pick(file.members(), random).map(m -> file.replace(m, ""))),
  DROP_STATEMENT((file, random) -> pick(file.statements(), random).map(s -> file.replace(s, ""))),
  DROP_DECLARATION(
      (file, random) ->
          pick(file.declarations(), random)
              .filter(declaration -> !file.text(declaration).contains(" main("))
              .map(declaration -> file.replace(declaration, ""))),
  COPY_MEMBER(MemberEdits::copyMember),
  ADD_MEMBER(MemberEdits::addMember),
  ADD_EXTENSION(MemberEdits::addExtension),
  TOGGLE_MEMBER_MODIFIER(MemberEdits::toggleModifier),
  SWAP_TYPE(TypeEdits::swapType),
  TOGGLE_NULLABLE(TypeEdits::toggleNullable),
  TOGGLE_TYPE_ARGUMENTS(TypeEdits::toggleTypeArguments),
  LOOSEN_DECLARED_TYPE(TypeEdits::loosenDeclaredType),
  SWAP_NAME(ExpressionEdits::swapName),
  SWAP_LITERAL(ExpressionEdits::swapLiteral),
  SWAP_KEYWORD(ExpressionEdits::swapKeyword),
  CHANGE_ARGUMENTS(ExpressionEdits::changeArguments),
  PRINT_STATIC_TYPE(ExpressionEdits::printStaticType);

  private final BiFunction<Outline, Random, Optional<String>> edit;

  Mutation(BiFunction<Outline, Random, Optional<String>> edit) {
    this.edit = edit;
  }

  /** The changed source; nothing if the edit finds no place or changes nothing. */
  Optional<String> apply(String source, Random random) {
    return edit.apply(new Outline(source), random).filter(changed -> !changed.equals(source));
  }

  static <T> Optional<T> pick(List<T> choices, Random random) {
    return choices.isEmpty() ? Optional.empty() : Optional.of(any(choices, random));
  }

  static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
