package org.dartconformance.acceptance.regexp;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes patterns, valid or not, with flags and inputs that are likely to tell engines apart. */
final class PatternGenerator {
  private static final List<String> COMMON = words("a a a b b c A . \\1 \\2 \\k<n> [ab] [^a] \\w");
  private static final List<String> RARE =
      words(
          "\\d \\D \\s \\S \\W [] [^] [a-c] [^\\W] [\\d-a] [a-] [\\b] [c-a] [\\-] \\n \\0 \\01 \\8"
              + " \\18 \\cJ \\c [\\c1] \\x61 \\x6 \\u0061 \\u{61} \\u{1F600} \\uD83D\\uDE00 \\uD83D"
              + " \\- \\/ \\a \\k \\p{L} \\P{Lu} \\p{Nd} [^\\p{Ll}] { } ] ( ) [ (? * k s é É σ ς"
              + " д µ ÿ ß ſ 😀 [à-ÿ] [А-я] [😀-😎] [j-t]");
  private static final List<String> ANCHORS = words("^ $ \\b \\B");
  private static final List<String> OPENINGS = words("( ( ( (?: (?: (?<n> (?= (?! (?<= (?<!");
  private static final List<String> QUANTIFIERS =
      words("* * + + ? *? +? ?? {2} {0} {1,} {0,2} {1,2}? {2,3}");
  private static final List<String> RARE_QUANTIFIERS = words("{2,1} {,2} {1 ** ++ ?+");
  private static final List<String> RARE_INPUT =
      words("A B 1 8 _ - \n \r \t { \\ k K \u212A s S ſ é É Σ ς Д µ μ Ÿ ß 😀 😎 \uD83D \u00A0");

  /** The flags are ECMAScript's letters. */
  record Sample(String pattern, String flags, List<String> inputs) {}

  private final Random random;

  PatternGenerator(long seed) {
    this.random = new Random(seed);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  Sample next() {
    StringBuilder flags = new StringBuilder();
    for (String flag : words("i m s u")) {
      flags.append(oneIn(4) ? flag : "");
    }
    List<String> inputs = new ArrayList<>();
    while (inputs.size() < 4) {
      StringBuilder input = new StringBuilder();
      for (int length = random.nextInt(8); length > 0; length--) {
        input.append(pick(oneIn(4) ? RARE_INPUT : words("a a b b c")));
      }
      inputs.add(input.toString());
    }
    return new Sample(alternatives(3), flags.toString(), inputs);
  }

  private String alternatives(int depth) {
    StringBuilder text = new StringBuilder();
    for (int terms = oneIn(10) ? 0 : 1 + random.nextInt(3); terms > 0; terms--) {
      text.append(oneIn(12) ? pick(ANCHORS) : atom(depth) + quantifier());
    }
    return oneIn(4) ? text + "|" + alternatives(depth) : text.toString();
  }

  private String atom(int depth) {
    return depth > 0 && oneIn(3)
        ? pick(OPENINGS) + alternatives(depth - 1) + ")"
        : pick(oneIn(4) ? RARE : COMMON);
  }

  private String quantifier() {
    return oneIn(3) ? pick(oneIn(40) ? RARE_QUANTIFIERS : QUANTIFIERS) : "";
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
