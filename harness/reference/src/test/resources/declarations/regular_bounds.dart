import 'dart:async';

class Box<T> {}
typedef Numbers<T extends num> = Box<T>;
Numbers<Object?>? superBounded;
class Extends extends Numbers<Object?> {} //# bound-violation
class Implements implements Numbers<dynamic> {} //# bound-violation
class Fits extends Numbers<int> {}
var created = Numbers<Object?>(); //# bound-violation
typedef Whole = Numbers<Object?>; //# bound-violation
typedef Part = List<Numbers<Object?>>;

class Recursive<T extends Recursive<T>> {}
typedef RawWhole = Recursive; //# bound-violation
typedef RawPart = List<Recursive>;
typedef Sorted<T extends Comparable<T>> = Box<T>;
class ExtendsRaw extends Sorted {} //# bound-violation

class Mutual<X extends FutureOr<Y>, Y extends FutureOr<X>> {
  FutureOr<Y> widen(X x) => x;
  Object? either(bool first, X x, Y y) => first ? x : y;
  int narrow(X x) => x; //# type-mismatch
}
