# For each flag that Dart has, or has as an experiment, a program that is valid only with it.
# `dart-analyzer` claims a flag only if the analyzer accepts its program.
dot-shorthands: |
  enum Light { on }
  Light light = .on;
  void main() {}
extension-types: |
  extension type Meters(int value) {}
  void main() {}
primary-constructors: |
  class Point(final int x) {}
  void main() {}
private-named-parameters: |
  class Point {
    final int _x;
    Point({required this._x});
  }
  void main() => Point(x: 1)._x;
# A getter, because that is all that the analyzer has built so far.
static-extensions: |
  class Point {}
  extension Shapes on Point {
    static int get sides => 0;
  }
  void main() => Point.sides;
variance: |
  class Source<out T> {}
  void main() {}
