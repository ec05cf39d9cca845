package org.dartconformance.internal.reports;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded Dart expressions on the numbers where JavaScript and the JVM could part. */
final class NumberExpressions {
  private static final int ROUNDS = 12;
  private static final List<String> EDGE_INTEGERS =
      List.of("0", "1", "(-1)", "0x7fffffffffffffff", "0x8000000000000000", "9007199254740993");
  private static final List<String> EDGE_DOUBLES =
      List.of(
          "0.0",
          "(-0.0)",
          "0.5",
          "(-2.5)",
          "5e-324",
          "1.7976931348623157e308",
          "1e19",
          "999999999999999872.0",
          "9.9999999",
          "(-1e19)",
          "9223372036854775808.0",
          "0.49999999999999994",
          "double.nan",
          "double.infinity");

  /** I is an integer, D a double, S a shift count, and T the text of a number. */
  private static final List<String> FORMS =
      List.of(
          "[#I + #I, #I - #I, #I * #I, -#I, #I.abs(), #I & #I, #I | #I, #I ^ #I, ~#I]",
          "[#I ~/ #I, #I % #I, #I.remainder(#I), #I / #I]",
          "[#I << #S, #I >> #S, #I >>> #S, #I.bitLength, #I.toUnsigned(#S), pow(#I, #S)]",
          "[#I.toDouble(), #I.toRadixString(36), int.parse('${#I}'), #I.compareTo(#D), #I == #D]",
          "[#D, #D + #D, #D * #D, #D / #D, #D % #D, #D.remainder(#D), sqrt(#D)]",
          "[#D.toInt(), #D.round(), #D.floor(), #D.ceil(), #D ~/ #D]",
          "[#D.roundToDouble(), #D.truncateToDouble(), #D.sign, #D.abs(), #D.isNegative]",
          "[min(#D, #D), max(#D, #D), #D.compareTo(#D), identical(#D, #D), {#D, #D}.length]",
          "[#D.toStringAsFixed(7), #D.toStringAsExponential(), #D.toStringAsPrecision(21)]",
          "[#T, #T, double.parse('#T'), double.parse('-#T'), int.tryParse('#T')]",
          "[(BigInt.from(#I) * BigInt.from(#I)).toDouble(), BigInt.from(#I).pow(5) ~/ BigInt.from(#I)]",
          "BigInt.from(#I).modPow(BigInt.from(#S), BigInt.from(#S) << #S)",
          "[BigInt.from(#I | 1).modInverse(BigInt.one << #S), BigInt.from(#I).gcd(BigInt.two)]",
          "[Random(#I).nextInt(1000), Random(#I).nextDouble()]");

  private final Random random;

  NumberExpressions(long seed) {
    random = new Random(seed);
  }

  List<String> generate() {
    List<String> expressions = new ArrayList<>();
    for (int round = 0; round < Integer.getInteger("numbers.rounds", ROUNDS); round++) {
      for (String form : FORMS) {
        String[] parts = form.split("#");
        StringBuilder expression = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.length; i++) {
          expression.append(operand(parts[i].charAt(0))).append(parts[i].substring(1));
        }
        expressions.add(expression.toString());
      }
    }
    return expressions;
  }

  private String operand(char sort) {
    boolean isEdge = random.nextInt(4) == 0;
    return switch (sort) {
      case 'I' ->
          isEdge ? oneOf(EDGE_INTEGERS) : "(" + (random.nextLong() >> random.nextInt(64)) + ")";
      case 'D' ->
          isEdge
              ? oneOf(EDGE_DOUBLES)
              : "(" + (random.nextBoolean() ? "-" : "") + positiveDouble() + ")";
      case 'S' -> Integer.toString(1 + random.nextInt(70));
      default -> isEdge ? Double.toString(positiveDouble()) : halfwayText();
    };
  }

  private double positiveDouble() {
    int exponent = random.nextBoolean() ? random.nextInt(-20, 70) : random.nextInt(-1070, 1023);
    return Math.scalb(1 + random.nextDouble(), exponent);
  }

  /** At the middle between two doubles, or just above: the hardest text to round. */
  private String halfwayText() {
    double below = positiveDouble();
    BigDecimal middle =
        new BigDecimal(below).add(new BigDecimal(Math.nextUp(below))).divide(BigDecimal.valueOf(2));
    return middle.unscaledValue() + (random.nextBoolean() ? ".0" : ".001") + "e" + -middle.scale();
  }

  private String oneOf(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
