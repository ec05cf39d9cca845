int a = 0;
void a() {} //# name-clash
int get b => 0;
set b(int value) {}
final int c = 0;
set c(int value) {}
int d = 0;
set d(int value) {} //# name-clash
class E {}
typedef E = int; //# name-clash
void f(int x, int x) {} //# name-clash
void g(int _, int _) {}

class Members<T> {
  int x = 0;
  void x() {} //# name-clash
  static int y = 0;
  int get y => 0; //# name-clash
  int T = 0; //# name-clash
  Members();
  Members(); //# name-clash
  Members.named();
  int named = 0;
}

class Base {
  int field = 0;
  void method() {}
  static void only() {}
}

class Derived extends Base {
  void field() {} //# name-clash
  int get method => 0; //# name-clash
  void only() {}
}

class Statics extends Base {
  static int field = 0; //# name-clash
  static set method(int value) {} //# name-clash
  static int hashCode = 0; //# name-clash
}

class Setter extends Base {
  set method(int value) {} //# name-clash
}

abstract class HasGetter { int get method; }
abstract class Both extends Base implements HasGetter {} //# name-clash

extension Ext on int {
  String toString() => ''; //# reserved-member
  static int hashCode = 0; //# reserved-member
  int get z => 0;
  int z() => 0; //# name-clash
}
