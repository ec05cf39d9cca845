sealed class num implements Comparable<num> {
  static num parse(String input, [num Function(String input)? onError]) {
    return tryParse(input) ?? onError?.call(input) ?? (throw FormatException(input));
  }

  static num? tryParse(String input) => int.tryParse(input) ?? double.tryParse(input);

  external bool operator ==(Object other);
  external int get hashCode;
  external int compareTo(num other);
  external num operator +(num other);
  external num operator -(num other);
  external num operator *(num other);
  external num operator %(num other);
  external double operator /(num other);
  external int operator ~/(num other);
  external num operator -();
  external num remainder(num other);
  external bool operator <(num other);
  external bool operator <=(num other);
  external bool operator >(num other);
  external bool operator >=(num other);

  external bool get isNaN;
  external bool get isNegative;
  external bool get isInfinite;
  bool get isFinite => !isNaN && !isInfinite;
  external num abs();
  external num get sign;

  int round() => roundToDouble().toInt();
  int floor() => floorToDouble().toInt();
  int ceil() => ceilToDouble().toInt();
  int truncate() => toInt();
  external double roundToDouble();
  external double floorToDouble();
  external double ceilToDouble();
  double truncateToDouble() => isNegative ? ceilToDouble() : floorToDouble();
  external int toInt();
  external double toDouble();

  num clamp(num lowerLimit, num upperLimit) {
    if (lowerLimit.compareTo(upperLimit) > 0) throw ArgumentError(lowerLimit);
    if (compareTo(lowerLimit) < 0) return lowerLimit;
    return compareTo(upperLimit) > 0 ? upperLimit : this;
  }

  external String toStringAsFixed(int fractionDigits);
  external String toStringAsExponential([int? fractionDigits]);
  external String toStringAsPrecision(int precision);
  external String toString();
}

abstract final class int extends num {
  external const factory int.fromEnvironment(String name, {int defaultValue = 0});

  static int parse(String source, {int? radix}) {
    final value = tryParse(source, radix: radix);
    if (value != null) return value;
    if (source.trim().isEmpty) throw FormatException('Invalid number', source, source.length);
    final start = source.length - source.trimLeft().length;
    throw FormatException('Invalid radix-${radix ?? 10} number', source, start);
  }

  external static int? tryParse(String source, {int? radix});

  external int operator &(int other);
  external int operator |(int other);
  external int operator ^(int other);
  int operator ~() => this ^ -1;
  external int operator <<(int shiftAmount);
  external int operator >>(int shiftAmount);
  external int operator >>>(int shiftAmount);
  external int operator -();
  external int abs();
  external int get sign;
  external int get bitLength;
  bool get isEven => this & 1 == 0;
  bool get isOdd => this & 1 == 1;
  int round() => this;
  int floor() => this;
  int ceil() => this;

  int toUnsigned(int width) => this & ((1 << width) - 1);
  int toSigned(int width) => width >= 64 ? this : this << (64 - width) >> (64 - width);

  int modPow(int exponent, int modulus) {
    return BigInt.from(this).modPow(BigInt.from(exponent), BigInt.from(modulus)).toInt();
  }

  int modInverse(int modulus) => BigInt.from(this).modInverse(BigInt.from(modulus)).toInt();
  int gcd(int other) => other == 0 ? abs() : other.gcd(this % other);
  external String toRadixString(int radix);
}

abstract final class double extends num {
  static const double nan = 0.0 / 0.0;
  static const double infinity = 1.0 / 0.0;
  static const double negativeInfinity = -1.0 / 0.0;
  static const double minPositive = 5e-324;
  static const double maxFinite = 1.7976931348623157e308;

  static double parse(String source) {
    return tryParse(source) ?? (throw FormatException('Invalid double', source));
  }

  external static double? tryParse(String source);

  external double operator +(num other);
  external double operator -(num other);
  external double operator *(num other);
  external double operator %(num other);
  external double operator -();
  external double remainder(num other);
  external double abs();
  external double get sign;
}

final class BigInt implements Comparable<BigInt> {
  static final BigInt zero = BigInt.from(0);
  static final BigInt one = BigInt.from(1);
  static final BigInt two = BigInt.from(2);

  BigInt._();
  external factory BigInt.from(num value);

  static BigInt parse(String source, {int? radix}) {
    return tryParse(source, radix: radix) ??
        (throw FormatException('Could not parse BigInt', source));
  }

  external static BigInt? tryParse(String source, {int? radix});

  external BigInt operator +(BigInt other);
  external BigInt operator -(BigInt other);
  external BigInt operator *(BigInt other);
  double operator /(BigInt other) => toDouble() / other.toDouble();
  external BigInt operator ~/(BigInt other);
  external BigInt operator %(BigInt other);
  BigInt remainder(BigInt other) => this - this ~/ other * other;
  BigInt operator -() => zero - this;
  external BigInt operator <<(int shiftAmount);
  external BigInt operator >>(int shiftAmount);
  external BigInt operator &(BigInt other);
  external BigInt operator |(BigInt other);
  external BigInt operator ^(BigInt other);
  BigInt operator ~() => -this - one;

  external int compareTo(BigInt other);
  bool operator <(BigInt other) => compareTo(other) < 0;
  bool operator <=(BigInt other) => compareTo(other) <= 0;
  bool operator >(BigInt other) => compareTo(other) > 0;
  bool operator >=(BigInt other) => compareTo(other) >= 0;
  bool operator ==(Object other) => other is BigInt && compareTo(other) == 0;
  int get hashCode => toSigned(30).toInt();

  BigInt abs() => isNegative ? -this : this;
  external int get bitLength;
  int get sign => compareTo(zero);
  bool get isEven => this & one == zero;
  bool get isOdd => !isEven;
  bool get isNegative => sign < 0;
  bool get isValidInt => bitLength < 64;
  external BigInt pow(int exponent);
  external BigInt modPow(BigInt exponent, BigInt modulus);
  external BigInt modInverse(BigInt modulus);
  external BigInt gcd(BigInt other);
  BigInt toUnsigned(int width) => this & ((one << width) - one);

  BigInt toSigned(int width) {
    final half = one << (width - 1);
    return (this + half).toUnsigned(width) - half;
  }

  external int toInt();
  external double toDouble();
  external String toRadixString(int radix);
  String toString() => toRadixString(10);
}
