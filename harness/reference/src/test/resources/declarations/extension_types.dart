abstract class I { void m(); num get g; }
abstract class J { void m(); int get g; }
abstract class IJ implements I, J {}
abstract class K { void m(int x); }
abstract class IK implements I, K { void m([int x]); }

extension type A1(A1 it) {} //# cyclic-declaration
extension type A2(List<A2> it) {} //# cyclic-declaration
extension type A3(Never it) {} //# invalid-type
extension type A4<T>(void Function(T) it) {} //# invalid-variance
extension type A5(int hashCode) {} //# reserved-member
extension type A6<T>(T it) {}
void a7<T extends A6<T>>() {} //# cyclic-declaration
extension type B1(num it) implements int {} //# invalid-supertype
extension type B2(int it) implements num, Object {}
extension type B3(int? it) implements Object {} //# invalid-supertype
extension type B4(int it) implements B2 {}
extension type B5(num it) implements B2 {} //# invalid-supertype
extension type B6(int it) implements B6 {} //# cyclic-declaration
extension type B7(Function it) implements Function {} //# invalid-supertype
extension type B8(int it) implements num, num {} //# invalid-supertype
extension type M1(IJ it) { void m() {} }
extension type M2(IJ it) { void m() {} }
extension type C1(IJ it) implements M1, M2 {} //# name-clash
extension type C2(IJ it) implements M1, I {} //# name-clash
extension type C3(IJ it) implements I, J {}
extension type C4(IK it) implements I, K {} //# invalid-override
extension type C5(IJ it) implements M1, M2 { int get m => 0; }
extension type C6(IJ it) implements I { set m(int value) {} }
extension type C7(IJ it) implements I {
  static void m() {} //# name-clash
}
extension type D(int it) {
  D.lacking(); //# not-initialized
  D.calling(this.it) : super(); //# invalid-constructor
  D.fine(this.it);
  String toString() => ''; //# reserved-member
  int get it => 0; //# name-clash
}
extension type WithMethod(int it) { int size() => it; }
extension type WithGetter(int it) implements int { int get size => it; }
extension type Precluding(int it) implements WithMethod, WithGetter {
  set size(int value) {}
  int twice() => size * 2;
}
