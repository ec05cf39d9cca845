void top() {}
set top(int value) {} //# name-clash

class A {
  void method() {}
  set method(int value) {} //# name-clash
}

class B {
  static int get x => 0; //# name-clash
  set x(int value) {} //# name-clash
}

class C {
  C.named();
  static void named() {} //# name-clash
}

class D {
  static int named = 0;
  factory D.named() => throw 0; //# name-clash
}

enum E {
  a; //# name-clash

  set a(int value) {}
}
