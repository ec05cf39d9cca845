package org.dartconformance.acceptance.differential;

import static org.dartconformance.acceptance.differential.Mutation.any;
import static org.dartconformance.acceptance.differential.Mutation.pick;

import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Edits that change which members exist, and so which one a name resolves to. */
final class MemberEdits {
  private static final List<String> MEMBERS =
      List.of(
          "String get %s => 'added';",
          "String %s() => 'added';",
          "int %s([Object? argument]) => 7;",
          "set %s(Object? value) => print('added');",
          "static String get %s => 'added';",
          "static String %s() => 'added';");
  private static final List<String> MODIFIERS =
      List.of("static", "final", "const", "late", "covariant", "abstract", "factory");

  private MemberEdits() {}

  static Optional<String> copyMember(Outline file, Random random) {
    return pick(file.members(), random).flatMap(member -> insert(file, file.text(member), random));
  }

  static Optional<String> addMember(Outline file, Random random) {
    return rival(file, random).flatMap(member -> insert(file, member, random));
  }

  static Optional<String> addExtension(Outline file, Random random) {
    String type = TypeEdits.anyType(file, random);
    String on = any(List.of(" on " + type, " on " + type + "?", "<X> on X"), random);
    String header = "\nextension Added" + random.nextInt(1000) + on;
    return rival(file, random).map(member -> file.source() + header + " { " + member + " }\n");
  }

  static Optional<String> toggleModifier(Outline file, Random random) {
    return pick(file.members(), random)
        .map(
            member -> {
              String first = file.text(member.first());
              String added = any(MODIFIERS, random) + " " + first;
              return file.replace(member.first(), MODIFIERS.contains(first) ? "" : added);
            });
  }

  /** A new member with a name that the program selects somewhere. */
  private static Optional<String> rival(Outline file, Random random) {
    return pick(file.where(i -> file.isName(i) && file.is(i - 1, ".", "?.", "..")), random)
        .map(name -> any(MEMBERS, random).formatted(file.text(name)));
  }

  private static Optional<String> insert(Outline file, String member, Random random) {
    return pick(file.bodies(), random)
        .map(file::closerOf)
        .map(
            end ->
                file.replace(end, (file.is(end - 1, ";", "{", "}") ? "" : ";") + member + "\n}"));
  }
}
