import 'dart:async';

sealed class Shape {}
class Circle extends Shape { bool get filled => true; }
sealed class Polygon extends Shape {}
class Square extends Polygon {}
class Triangle implements Polygon {}
sealed class Empty {}
sealed class Result<T> {}
class Ok<T> extends Result<T> { T get value => throw 0; }
class Count extends Result<int> {}
enum Size { small, large }
enum Tag<T> { whole<int>(), text<String>(), real<double>() }
extension type Flag(bool it) {}
extension on Circle { Size get size => Size.small; }

int a1(Shape s) => switch (s) { Circle() => 0, Square() || Triangle() => 1 };
int a2(Shape s) => switch (s) { Circle() => 0, Square() => 1 }; //# non-exhaustive
int a3(Shape s) => switch (s) { Circle(filled: true) => 0, Circle(filled: false) => 1, Polygon _ => 2 };
int a4(Shape s) => switch (s) { Circle() when s.filled => 0, Polygon _ => 2 }; //# non-exhaustive
int a5(Shape? s) => switch (s) { Circle() => 0, Polygon() => 1 }; //# non-exhaustive
int a6(Shape? s) => switch (s) { Circle()! => 0, Polygon() => 1 };
int a7(Shape? s) => switch (s) { var _? => 0 }; //# non-exhaustive
int a8(Shape s) => switch (s) { Circle() => 0, _ as Square => 1 };
int a9(Shape s) => switch (s) { Circle(filled: true) as Circle => 1 }; //# non-exhaustive
int a10(Circle c) => switch (c) { Circle(size: Size.small) => 0, Circle(size: Size.large) => 1 };
int a11(Empty e) => switch (e) {};
int a12(Shape s) => switch (s) { Shape() && Circle() => 0, Polygon() && var _ => 1 };
int a13<T extends Shape>(T s) => switch (s) { Circle() => 0, Polygon() => 1 };
int a14<T>(T s) => s is bool ? switch (s) { true => 0, false => 1 } : 2;
int b1(Result<String> r) => switch (r) { Ok() => 0 };
int b2(Result<num> r) => switch (r) { Ok() => 0 }; //# non-exhaustive
int b3<T>(Result<T> r) => switch (r) { Ok() => 0 }; //# non-exhaustive
int b4(Result<bool> r) => switch (r) { Ok(value: true) => 0, Ok(value: false) => 1 };
int b5(Tag<num> t) => switch (t) { Tag.whole => 0, Tag.real => 1 };
int b6<T>(Tag<T> t) => switch (t) { Tag.whole => 0, Tag.real => 1 }; //# non-exhaustive
int c1((bool, Size) r) => switch (r) { (true, _) => 0, (_, Size.small) => 1, (false, Size.large) => 2 };
int c2((bool, bool) r) => switch (r) { (true, _) => 0, (_, true) => 1 }; //# non-exhaustive
int c3(({bool a}) r) => switch (r) { (a: true) => 0, const (a: false) => 1 };
int c4(FutureOr<bool> f) => switch (f) { true => 0, false => 1, Future<bool>() => 2 };
int c5(Flag f) => switch (f) { true => 0, false => 1 };
int c6(int i) => switch (i) { < 0 => 0, >= 0 => 1 }; //# non-exhaustive
int c7(dynamic d) => switch (d) { Object() => 0, null => 1 };
int d1(List<bool> l) => switch (l) { [] => 0, [true, ...] => 1, [false, ...] => 2 };
int d2(List<bool> l) => switch (l) { [] => 0, [true, ...] => 1, [..., false] => 2 }; //# non-exhaustive
int d3(List<int> l) => switch (l) { [] => 0, [_] => 1, [_, ..., _] => 2 };
int d4(List<int> l) => switch (l) { [] => 0, [_] => 1 }; //# non-exhaustive
int d5(List<int> l) => switch (l) { [...var rest] => rest.length };
int d6(List<num> l) => switch (l) { <int>[...] => 0 }; //# non-exhaustive
int d7(List<int> l) => switch (l) { [...[]] => 0 }; //# non-exhaustive
int d8(Map<int, int> m) => switch (m) { {0: _} => 0 }; //# non-exhaustive
int d9(List<bool>? l) => switch (l) { null || [] => 0, [..., true] => 1, [..., false] => 2 };
// An element from the start and one from the end are never known to be the same.
int d10(List<bool> l) => switch (l) { [] || [_, _, ...] => 0, [true, ...] => 1, [..., false] => 2 }; //# non-exhaustive

void statements(Size size, int i, (bool, Null) pair, (bool, int) open, Size? maybe, Flag flag) {
  switch (size) { case Size.small: } //# non-exhaustive
  switch (size) { case Size.small: default: }
  switch (i) { case 0: }
  switch (pair) { case (true, _): } //# non-exhaustive
  switch (open) { case (true, _): }
  switch (maybe) { case Size.small || Size.large: } //# non-exhaustive
  switch (flag) { case true: } //# non-exhaustive
}

// Trying each of the 2^24 values would pass the limit on steps.
int wide((bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool) r) => switch (r) {
  (true, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, true, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, true, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, true, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, true, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, true, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, true, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, true, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, true, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, true, _, _, _, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, true, _, _, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, true, _, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, _, true, _, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, _, _, true, _, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, _, _, _, true, _, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, true, _, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, true, _, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, true, _, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, true, _, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, true, _, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, true, _, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, true, _, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, true, _) => 0,
  (_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, true) => 0,
  (false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false) => 1,
};

sealed class Wide { Object get value; }
class Narrow extends Wide { bool get value => true; }
int narrowed(Wide w) => switch (w) { Wide(value: true) => 0, Wide(value: false) => 1 };
sealed class Holder<T> { T get held; }
class Loose<T, U> extends Holder<T> { T get held => throw 0; }
class Fixed extends Holder<bool> { bool get held => true; }
int held(Holder<bool> h) => switch (h) { Fixed() => 0, Holder(held: true) => 1, Holder(held: false) => 2 };
int nested((Shape, Shape) pair) => switch (pair) { (Circle(), _) || (_, Circle()) => 0, (Polygon(), Square()) => 1 }; //# non-exhaustive
int notAList(Object o) => switch (o) { [...] => 0 }; //# non-exhaustive
int mixed(Iterable<int> i) => switch (i) { [] => 0, Iterable() => 1 };
