const double e = 2.718281828459045;
const double ln10 = 2.302585092994046;
const double ln2 = 0.6931471805599453;
const double log2e = 1.4426950408889634;
const double log10e = 0.4342944819032518;
const double pi = 3.141592653589793;
const double sqrt1_2 = 0.7071067811865476;
const double sqrt2 = 1.4142135623730951;

T min<T extends num>(T a, T b) {
  if (a.isNaN || b.isNaN) return a.isNaN ? a : b;
  return b.compareTo(a) < 0 ? b : a;
}

T max<T extends num>(T a, T b) {
  return b.compareTo(a) > 0 ? b : a;
}

external num pow(num x, num exponent);
external double sqrt(num x);
external double exp(num x);
external double log(num x);
external double sin(num radians);
external double cos(num radians);
external double tan(num radians);
external double asin(num x);
external double acos(num x);
external double atan(num x);
external double atan2(num a, num b);

/// Every run of a program draws the same numbers, which are not those of the VM.
abstract interface class Random {
  factory Random([int? seed]) => _Random(seed ?? _Random._unseeded++);
  factory Random.secure() => Random();

  int nextInt(int max);
  double nextDouble();
  bool nextBool();
}

final class _Random implements Random {
  static int _unseeded = 1;

  int _state;

  _Random(this._state);

  /// The top 53 bits of a linear congruential generator.
  int _next() {
    _state = _state * 6364136223846793005 + 1442695040888963407;
    return _state >>> 11;
  }

  int nextInt(int max) {
    RangeError.checkValueInInterval(max, 1, 1 << 32, 'max', 'Must be positive and <= 2^32');
    return (_next() >> 10) % max;
  }

  double nextDouble() => _next() / (1 << 53);
  bool nextBool() => nextDouble() < 0.5;
}

class Point<T extends num> {
  final T x;
  final T y;

  const Point(this.x, this.y);

  Point<T> operator +(Point<T> other) => Point<T>((x + other.x) as T, (y + other.y) as T);
  Point<T> operator -(Point<T> other) => Point<T>((x - other.x) as T, (y - other.y) as T);
  Point<T> operator *(num factor) => Point<T>((x * factor) as T, (y * factor) as T);
  double get magnitude => sqrt(x * x + y * y);
  double distanceTo(Point<T> other) => sqrt(squaredDistanceTo(other));
  T squaredDistanceTo(Point<T> other) => (pow(x - other.x, 2) + pow(y - other.y, 2)) as T;
  bool operator ==(Object other) => other is Point && x == other.x && y == other.y;
  int get hashCode => Object.hash(x, y);
  String toString() => 'Point($x, $y)';
}
