// @dart=3.7
num get top => 0; //# invalid-override
set top(int value) {}

class A {
  int get fine => 0;
  set fine(num value) {}
  num get wide => 0; //# invalid-override
  set wide(int value) {}
}

class B { num get x => 0; }
class C extends B {
  set x(int value) {} //# invalid-override
}
