package org.dartconformance.internal.reference.natives;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.dartconformance.internal.reference.source.PortableDoubles;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.DoubleFormat;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/** {@code BigInt}, whose payload is a {@link BigInteger}. */
final class BigIntNatives {
  /** One operation cannot be interrupted, so its operands are kept small enough to be quick. */
  private static final int MOST_BITS = 1 << 18;

  private static final int MOST_MODULUS_BITS = 1 << 12;

  private BigIntNatives() {}

  static @Nullable NativeFunction find(String member) {
    return switch (member) {
      case "from" -> call -> wrap(call, from(call));
      case "tryParse" -> BigIntNatives::parse;
      case "+", "-", "*", "&", "|", "^", "gcd", "~/", "%", "modInverse" ->
          call -> wrap(call, combine(call, member, unwrap(call.argument(0))));
      case "<<", ">>", "pow" -> call -> wrap(call, scale(call, member, call.intArgument(0)));
      case "modPow" ->
          call -> wrap(call, modPow(call, unwrap(call.argument(0)), unwrap(call.argument(1))));
      case "compareTo" -> call -> (long) self(call).compareTo(unwrap(call.argument(0)));
      case "bitLength" -> call -> (long) self(call).bitLength();
      case "toInt" ->
          call ->
              self(call)
                  .max(BigInteger.valueOf(Long.MIN_VALUE))
                  .min(BigInteger.valueOf(Long.MAX_VALUE))
                  .longValue();
      case "toDouble" -> call -> PortableDoubles.of(self(call));
      case "toRadixString" -> call -> self(call).toString(NumberText.radix(call, call.argument(0)));
      default -> null;
    };
  }

  private static BigInteger from(NativeCall call) {
    if (call.argument(0) instanceof Double value) {
      if (!Double.isFinite(value)) {
        throw call.machine()
            .error("UnsupportedError", "Value must be finite: " + DoubleFormat.shortest(value));
      }
      return new BigDecimal(value).toBigInteger();
    }
    return BigInteger.valueOf(call.intArgument(0));
  }

  private static Object parse(NativeCall call) {
    demandAtMost(call.stringArgument(0).length(), MOST_BITS);
    BigInteger value = NumberText.parseDigits(call, MOST_BITS);
    return value == null ? Null.VALUE : wrap(call, value);
  }

  private static BigInteger combine(NativeCall call, String operator, BigInteger other) {
    BigInteger self = self(call);
    return switch (operator) {
      case "+" -> self.add(other);
      case "-" -> self.subtract(other);
      case "*" -> self.multiply(other);
      case "&" -> self.and(other);
      case "|" -> self.or(other);
      case "^" -> self.xor(other);
      case "gcd" -> self.gcd(other);
      case "~/" -> self.divide(divisor(call, other));
      case "%" -> self.mod(divisor(call, other).abs());
      default -> inverse(call, modulus(call, other));
    };
  }

  private static BigInteger divisor(NativeCall call, BigInteger value) {
    if (value.signum() == 0) {
      throw call.machine().error("IntegerDivisionByZeroException");
    }
    return value;
  }

  private static BigInteger modulus(NativeCall call, BigInteger value) {
    if (value.signum() <= 0) {
      throw call.machine().error("ArgumentError", "Modulus must be strictly positive: " + value);
    }
    demandAtMost(value.bitLength(), MOST_MODULUS_BITS);
    return value;
  }

  private static BigInteger inverse(NativeCall call, BigInteger modulus) {
    if (!self(call).gcd(modulus).equals(BigInteger.ONE)) {
      throw call.machine().error("Exception", "Not coprime");
    }
    return self(call).modInverse(modulus);
  }

  private static BigInteger modPow(NativeCall call, BigInteger exponent, BigInteger modulus) {
    if (exponent.signum() < 0) {
      throw call.machine().error("ArgumentError", "exponent must be positive: " + exponent);
    }
    demandAtMost(exponent.bitLength(), MOST_MODULUS_BITS);
    // Not BigInteger.modPow, which fails in TeaVM if the modulus is a power of two.
    BigInteger base = self(call).mod(modulus(call, modulus));
    BigInteger power = BigInteger.ONE.mod(modulus);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = power.multiply(power).mod(modulus);
      if (exponent.testBit(bit)) {
        power = power.multiply(base).mod(modulus);
      }
    }
    return power;
  }

  private static BigInteger scale(NativeCall call, String operator, long amount) {
    if (amount < 0) {
      throw call.machine().error("ArgumentError", "Must not be negative: " + amount);
    }
    if (operator.equals(">>")) {
      return self(call).shiftRight((int) Math.min(amount, MOST_BITS));
    }
    demandAtMost(amount, MOST_BITS);
    if (operator.equals("<<")) {
      return self(call).shiftLeft((int) amount);
    }
    demandAtMost((self(call).bitLength() - 1L) * amount, MOST_BITS);
    return self(call).pow((int) amount);
  }

  private static void demandAtMost(long bits, int limit) {
    if (bits > limit) {
      throw new UnsupportedConstruct("a BigInt operation on more than " + limit + " bits");
    }
  }

  private static BigInteger self(NativeCall call) {
    return unwrap(call.receiver());
  }

  private static BigInteger unwrap(Object value) {
    return ((Instance) value).payload(BigInteger.class);
  }

  private static Object wrap(NativeCall call, BigInteger value) {
    demandAtMost(value.bitLength(), MOST_BITS);
    call.machine().allocate(value.bitLength() / Byte.SIZE);
    call.machine().poll();
    Instance instance = (Instance) call.machine().construct("BigInt._", Actuals.NONE);
    instance.setPayload(value);
    return instance;
  }
}
