class A {
  num get getter => 0;
  set setter(num value) {}
  num field = 0;
  void positional(int a, [int b = 0]) {}
  void named({int a = 0, required int b}) {}
  void generic<T extends num>(T x) {}
  void relaxed(covariant num x) {}
}

class Good extends A {
  int get getter => 0;
  set setter(Object value) {}
  covariant int field = 0;
  int positional([a = 0, b = 0, c]) => a + b;
  void named({num a = 0, b = 0, c}) {}
  void generic<S extends num>(x) {}
  void relaxed(int x) {}
}

class Bad extends A {
  Object get getter => 0; //# invalid-override
  set setter(int value) {} //# invalid-override
  int field = 0; //# invalid-override
  void positional(int a) {} //# invalid-override
  void named({required int a, required int b}) {} //# invalid-override
  void generic<T>(T x) {} //# invalid-override
  void relaxed(String x) {} //# invalid-override
}

class Wider extends A { void relaxed(Object x) {} }
class Unrelated extends Wider { void relaxed(String x) {} } //# invalid-override

abstract class TakesInt { int f(int x); }
abstract class TakesString { int f(String x); }
abstract class TakesObject { int f(Object x); }
abstract class Conflict implements TakesInt, TakesString {} //# invalid-override
abstract class Settled implements TakesInt, TakesString, TakesObject {}
abstract class NotInferred implements TakesInt, TakesString {
  f(x); //# invalid-override
}

class Missing implements TakesInt {} //# missing-implementation
class Forwarding implements TakesInt { noSuchMethod(invocation) => 0; }
class DeclaresAbstract { void f(); } //# missing-implementation
class Narrow { int f(int x) => 0; }
class Inherits extends Narrow implements TakesObject {} //# invalid-override
class Redeclares extends Narrow { int f(int x, [int y]); } //# invalid-override
mixin Clashing { int f(String x) => 0; }
class Applies extends Narrow with Clashing {} //# invalid-override

abstract class Reads { int get x; }
abstract class Writes { set x(num value); }
class InferredFinal implements Reads { final x = 0; }
class InferredBoth implements Reads, Writes {
  var x = 0; //# invalid-override
}
