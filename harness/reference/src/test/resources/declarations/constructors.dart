class Never1 {
  final int x; //# not-initialized
  int y; //# not-initialized
  int? z;
  late int w;
}

class Some {
  final int x;
  Some(this.x);
  Some.listed() : x = 0;
  Some.lacking(); //# not-initialized
  Some.redirecting() : this(0);
  Some.twice(this.x) : x = 1; //# invalid-constructor
  Some.unknown(this.x, this.y); //# undefined-member
  Some.wider(num this.x); //# type-mismatch
  Some.mixed() : x = 0, this(0); //# invalid-constructor
  Some.formal(this.x) : this(0); //# invalid-constructor
  Some.late() : super(), x = 0; //# invalid-constructor
  Some.optional([this.x]); //# not-initialized
}

class Given {
  final int x = 0;
  Given() : x = 1; //# invalid-constructor
}

class Cycle {
  Cycle.a() : this.b();
  Cycle.b() : this.a(); //# cyclic-declaration
}

class OnlyFactory {
  final int x; //# not-initialized
  factory OnlyFactory() => throw 0;
}

class Needs { Needs(int x, {num y = 0}); }
class NoDefault extends Needs {} //# invalid-constructor
class FromFactory extends OnlyFactory {} //# invalid-constructor
class Supers extends Needs {
  Supers(super.x, {super.y});
  Supers.extra(super.x, super.z); //# invalid-constructor
  Supers.named(super.x, {super.z}); //# invalid-constructor
  Supers.typed(String super.x); //# type-mismatch
  Supers.both(super.x) : super(0); //# invalid-constructor
  Supers.narrow(super.x, {int super.y});
  Supers.other(super.x, {double super.y}); //# not-initialized
}

class Mutable {
  int x = 0;
  const Mutable(); //# not-constant
}

class Late {
  late final int x; //# not-constant
  const Late();
}

mixin Stateful {
  final int x; //# not-initialized
}

int top; //# not-initialized
final int? topFinal; //# not-initialized
late final int topLate;
void optional([int x]) {} //# not-initialized
void both({required int x = 0}) {} //# syntax
abstract class Abstract { void f([int x]); }
int set returns(int x) => 0; //# syntax
class External { int x; external External(this.x); } //# invalid-constructor
