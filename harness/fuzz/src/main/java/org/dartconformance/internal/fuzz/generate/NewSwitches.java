package org.dartconformance.internal.fuzz.generate;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds a switch with random patterns, which may not be exhaustive, and runs it on each value. */
final class NewSwitches {
  /** A type, some of its values, and patterns that match some of them. */
  private record Scrutinee(String type, List<String> values, List<String> patterns) {}

  private static final List<Scrutinee> SIMPLE =
      List.of(
          new Scrutinee(
              "bool",
              List.of("true", "false"),
              List.of("true", "false", "== true", "const (1 > 2)")),
          new Scrutinee(
              "Suit",
              List.of("Suit.red", "Suit.black"),
              List.of("Suit.red", "Suit.black", "Suit.black", "Suit(index: 0)", "Enum()")),
          new Scrutinee(
              "Token<num>",
              List.of("Token.whole", "Token.part"),
              List.of("Token.whole", "Token.part", "Token<int>()", "Token<double> _")),
          new Scrutinee(
              "Tree<num>",
              List.of("Leaf()", "Fork<int>(true)", "Fork<num>(false)"),
              List.of(
                  "Leaf()",
                  "Leaf _",
                  "Fork()",
                  "Fork<int>()",
                  "Fork(on: true)",
                  "Fork(on: false)")));

  /** Makes a scrutinee from another, whose type, value and pattern are «T», «v» and «p». */
  private static final List<Scrutinee> WRAPPERS =
      List.of(
          new Scrutinee("«T»", List.of("«v»"), List.of("«p»")),
          new Scrutinee("«T»?", List.of("«v»", "null"), List.of("«p»", "(«p»)?", "null", "(«p»)!")),
          new Scrutinee(
              "(«T», bool)",
              List.of("(«v», true)", "(«v», false)"),
              List.of("(«p», _)", "(«p», true)", "(_, false)", "Record()")),
          new Scrutinee(
              "List<«T»>",
              List.of("[]", "[«v»]"),
              List.of("[]", "[«p»]", "[«p», ...]", "[..., «p»]", "[_, _, ...]", "[...[«p»]]")),
          new Scrutinee(
              "Cover<«T»>", List.of("Cover(«v»)"), List.of("«p»", "Cover(it: «p»)", "Cover _")),
          new Scrutinee(
              "FutureOr<«T»>", List.of("«v»"), List.of("«p»", "«p»", "Future()", "Future<«T»> _")));

  private static final List<String> PATTERN_FORMS =
      List.of(
          "«p»",
          "«p»",
          "«p»",
          "«p»",
          "«p» || «q»",
          "(«p») && («q»)",
          "(«p») && var v",
          "(«p») as «T»",
          "«T» _",
          "_");

  /** Functions of the scrutinee «T», and the form of each of their cases. */
  private record Form(String function, String eachCase) {}

  private static final List<Form> FORMS =
      List.of(
          new Form("int «N»(«T» s) => switch (s) { «c» };", "%s => %d,"),
          new Form("int «N»<X extends «T»>(X s) => switch (s) { «c» };", "%s => %d,"),
          new Form("int «N»(«T» s) { switch (s) { «c» } }", "case %s: return %d;"),
          new Form("int «N»(«T» s) { switch (s) { «c» } return -1; }", "case %s: return %d;"));

  private static final Helpers HELPERS =
      new Helpers()
          .with("Suit", "enum Suit { red, black }")
          .with("Token", "enum Token<Y> { whole<int>(), part<double>() }")
          .with(
              "Tree",
              "sealed class Tree<Y> {}\nclass Leaf extends Tree<Never> {}\n"
                  + "class Fork<Y> extends Tree<Y> { final bool on; Fork(this.on); }")
          .with("Cover", "extension type Cover<Y>(Y it) {}");

  private NewSwitches() {}

  static Addition draw(String name, Random random) {
    Scrutinee scrutinee = wrapped(Draw.one(SIMPLE, random), random);
    if (random.nextInt(3) == 0) {
      scrutinee = wrapped(scrutinee, random);
    }
    Scrutinee chosen = scrutinee;
    Form form = Draw.one(FORMS, random);
    String cases =
        IntStream.range(0, 2 + random.nextInt(3))
            .mapToObj(index -> form.eachCase().formatted(pattern(chosen, random), index))
            .collect(Collectors.joining(" "));
    String function =
        form.function()
            .replace("«c»", cases)
            .replace("«T»", chosen.type())
            .replace("«N»", "match" + name);
    return HELPERS.around(
        "print([for (final s in <%s>[%s]) match%s(s)]);"
            .formatted(chosen.type(), String.join(", ", chosen.values()), name),
        function);
  }

  private static Scrutinee wrapped(Scrutinee inner, Random random) {
    Scrutinee wrapper = Draw.one(WRAPPERS, random);
    UnaryOperator<String> typed = form -> form.replace("«T»", inner.type()).replace("??", "?");
    return new Scrutinee(
        typed.apply(wrapper.type()),
        filled(wrapper.values().stream(), "«v»", inner.values()).distinct().toList(),
        filled(wrapper.patterns().stream().map(typed), "«p»", inner.patterns()).toList());
  }

  private static Stream<String> filled(Stream<String> forms, String hole, List<String> fillings) {
    return forms.flatMap(form -> fillings.stream().map(filling -> form.replace(hole, filling)));
  }

  private static String pattern(Scrutinee scrutinee, Random random) {
    return Draw.one(PATTERN_FORMS, random)
        .replace("«p»", Draw.one(scrutinee.patterns(), random))
        .replace("«q»", Draw.one(scrutinee.patterns(), random));
  }
}
